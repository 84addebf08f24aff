//! Puts the record of a search into words.

use symjit_explore::{Call, Happening, Record, RecordNode};

use super::places::demangle;
use super::{Describer, Report, Verdict};
use crate::recording::{
    Condition, ExampleInput, Frame, NodeKind, RecordedState, Recording, Term, Variable,
};

/// How many calls of a node's stack are kept.
const MAX_CALLS: usize = 16;

impl Describer<'_> {
    /// `report` is that of the same search.
    pub fn recording(&self, record: Record, report: &Report) -> Recording {
        let node = |(index, node)| self.node(&record, index, node, report);
        let nodes = record.nodes.iter().enumerate().map(node).collect();
        let omitted =
            format!("{} more states are left out; the way to each error is kept.", record.omitted);
        let cuts = [
            (record.omitted > 0, &*omitted),
            (
                record.has_skipped_repeats,
                "A loop head, or a branch that goes only one way, is shown only the first times that it is reached.",
            ),
            (
                record.nodes.iter().any(|node| node.view.is_partial),
                "Long lists of variables, conditions and inputs are cut short.",
            ),
            (
                record.nodes.iter().any(|node| node.stack.len() > MAX_CALLS),
                "Deep call stacks show only their innermost calls.",
            ),
            (record.terms.is_partial, "Large terms are cut short."),
        ];
        let left_out = cuts.into_iter().filter(|cut| cut.0).map(|cut| cut.1.into()).collect();
        let terms = record.terms.nodes.into_iter();
        let terms = terms.map(|term| Term {
            label: term.label,
            width: term.width,
            operands: term.operands,
        });
        Recording { nodes, terms: terms.collect(), left_out }
    }

    fn node(
        &self,
        record: &Record,
        index: usize,
        node: &RecordNode,
        report: &Report,
    ) -> RecordedState {
        let term = |handle: Option<_>| record.terms.roots.get(&(index, handle?)).copied();
        let variables = node.view.variables.iter().map(|(function, name, shown)| Variable {
            function: function.map(|function| demangle(&self.module.symbols[function].name)),
            name: demangle(name),
            value: shown.text.clone(),
            is_abstract: shown.handle.is_some(),
            term: term(shown.handle),
        });
        let conditions = node.view.conditions.iter();
        let example = node.view.example.iter().cloned();
        let (kind, summary) = summary(&node.happening, report);
        RecordedState {
            kind,
            summary,
            parent: node.parent,
            edge: node.edge.trim_start().into(),
            link: if let Happening::Matched(link) | Happening::Merged(link) = node.happening {
                link
            } else {
                None
            },
            error: if let Happening::Error(error) = node.happening { Some(error) } else { None },
            thread: node.thread,
            stack: self.frames(&node.stack),
            variables: variables.collect(),
            path_condition: conditions
                .map(|it| Condition { text: it.text.clone(), term: term(it.handle) })
                .collect(),
            example: example.map(|(name, value)| ExampleInput { name, value }).collect(),
        }
    }

    fn frames(&self, stack: &[Call]) -> Vec<Frame> {
        let frame = |(call, place): (Call, super::Place)| Frame {
            function: place.function,
            file: place.file,
            line: place.line,
            column: place.column,
            unit: call.loc.unit,
            ll_line: call.loc.line,
        };
        self.call_stack(stack).into_iter().take(MAX_CALLS).map(frame).collect()
    }
}

fn summary(happening: &Happening, report: &Report) -> (NodeKind, String) {
    let proof = || format!("covered by a proof in {}", report.domain);
    match happening {
        Happening::Start => (NodeKind::Start, "the program starts".into()),
        Happening::Fork(condition) => (NodeKind::Fork, format!("{condition} can be true or false")),
        Happening::Branch(condition, holds) => {
            (NodeKind::Branch, format!("{condition} is always {holds} here"))
        }
        Happening::Schedule(1) => (NodeKind::Schedule, "only one thread can go on".into()),
        Happening::Schedule(count) => {
            (NodeKind::Schedule, format!("any of {count} threads may go on"))
        }
        Happening::Loop => (NodeKind::Loop, "a loop is still running".into()),
        Happening::Merge => (NodeKind::Merge, "two paths are merged".into()),
        Happening::Infeasible => (NodeKind::Infeasible, "no input leads here".into()),
        Happening::Matched(_) => (NodeKind::Matched, "this state has been seen".into()),
        Happening::Merged(_) => (NodeKind::Merged, "merged with another path".into()),
        Happening::Exit(Some(status)) => (NodeKind::Exit, format!("exits with {status}")),
        Happening::Exit(None) => {
            (NodeKind::Exit, "exits with a status that depends on inputs".into())
        }
        Happening::Ignored(fault) => (NodeKind::Exit, format!("{fault}, which is not checked")),
        Happening::Error(error) => (NodeKind::Error, report.errors[*error].message.clone()),
        Happening::Unknown(reason) => match report.reasons.get(*reason) {
            Some(reason) => (NodeKind::Unknown, reason.message.clone()),
            None => (NodeKind::Unknown, "the search gave this path up".into()),
        },
        Happening::Unexplored if report.shard.is_some() => {
            (NodeKind::Unexplored, "not explored by this shard".into())
        }
        Happening::Unexplored if report.verdict == Verdict::Safe => (NodeKind::Unexplored, proof()),
        Happening::Unexplored => {
            (NodeKind::Unexplored, "the search ended before it got further".into())
        }
        Happening::Omitted => {
            (NodeKind::Unexplored, "what follows is left out of the report".into())
        }
    }
}
