//! Interval arithmetic on mathematical integers (Moore, *Interval Analysis*, 1966). The caller wraps the result.

/// The least and the greatest of some mathematical integers. They are wide enough never to overflow.
pub type Span = (i128, i128);

/// The range of a function that is monotonic in each argument.
#[inline]
pub fn corners(a: Span, b: Span, function: impl Fn(i128, i128) -> i128) -> Span {
    let values = [function(a.0, b.0), function(a.0, b.1), function(a.1, b.0), function(a.1, b.1)];
    values
        .into_iter()
        .fold((i128::MAX, i128::MIN), |(min, max), value| (min.min(value), max.max(value)))
}

/// `a + b`.
#[inline]
pub fn sum(a: Span, b: Span) -> Span {
    (a.0 + b.0, a.1 + b.1)
}

/// `a - b`.
#[inline]
pub fn difference(a: Span, b: Span) -> Span {
    (a.0 - b.1, a.1 - b.0)
}

/// `a * b`, for operands that are read as signed: two unsigned ones could overflow.
#[inline]
pub fn product(a: Span, b: Span) -> Span {
    corners(a, b, |a, b| a * b)
}

/// `a / b`, where `b` does not contain 0.
#[inline]
pub fn quotient(a: Span, b: Span) -> Span {
    debug_assert!(b.0.signum() * b.1.signum() > 0, "the divisor has one sign");
    if a.0 >= 0 && b.0 > 0 { (a.0 / b.1, a.1 / b.0) } else { corners(a, b, |a, b| a / b) }
}

/// `a % b`, where each has one sign and `b` does not contain 0. Only the magnitude of `b` matters.
pub fn remainder(a: Span, b: Span) -> Span {
    let negate = |(min, max): Span| (-max, -min);
    if a.0 < 0 {
        return negate(remainder(negate(a), b));
    }
    let b = if b.0 < 0 { negate(b) } else { b };
    match quotient(a, b) {
        // With a single quotient, the remainder is `a` less that multiple of `b`.
        (least, most) if least == most => difference(a, (most * b.0, most * b.1)),
        _ => remainder_within(a, b.1 - 1),
    }
}

/// A remainder of `a` whose magnitude is at most `reach`. It lies between 0 and `a`.
#[inline]
pub fn remainder_within(a: Span, reach: i128) -> Span {
    (a.0.clamp(-reach, 0), a.1.clamp(0, reach))
}

/// `a & b`, where neither is negative.
#[inline]
pub fn and(a: Span, b: Span) -> Span {
    (0, a.1.min(b.1))
}

/// `a | b`, where neither is negative.
#[inline]
pub fn or(a: Span, b: Span) -> Span {
    (a.0.max(b.0), a.1 + b.1)
}

/// `a ^ b`, where neither is negative. It lies between their distance and their sum.
#[inline]
pub fn xor(a: Span, b: Span) -> Span {
    ((a.0 - b.1).max(b.0 - a.1), a.1 + b.1)
}
