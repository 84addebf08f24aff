//! The operations of [`crate::interface::Service::HostFloat`].
