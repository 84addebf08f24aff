//! CBMC's additions to C's syntax, rewritten in preprocessed text: `a ==> b`, `__CPROVER_forall { T i; condition }`
//! and `__CPROVER_exists`.
//!
//! A quantifier becomes a loop, if its condition starts by bounding the variable. Any other becomes a call of a
//! function that is never defined, so that a path which meets it is `unknown`.

const FOR_ALL: &str = "__CPROVER_forall";
const EXISTS: &str = "__CPROVER_exists";
const UNINTERPRETED: &str = "__CPROVER_uninterpreted_";
const IMPLIES: &str = "==>";
const UNBOUNDED: &str = "__CPROVER_quantifier_without_bounds()";

/// Whether clang may have complained of one of these.
pub fn are_blamed(complaint: &str) -> bool {
    [FOR_ALL, EXISTS, IMPLIES, UNINTERPRETED].iter().any(|word| complaint.contains(word))
}

/// Each line stays where it is.
pub fn rewrite(text: &str) -> String {
    let mut tokens = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let space = spacing(rest, tokens.is_empty());
        let (space, after) = rest.split_at(space);
        let (text, after) = after.split_at(token_length(after));
        tokens.push(Token { space, text });
        rest = after;
    }
    translate(&tokens, true)
}

#[derive(Clone, Copy)]
struct Token<'a> {
    /// The white space and directives before it.
    space: &'a str,
    text: &'a str,
}

fn spacing(text: &str, mut starts_line: bool) -> usize {
    let mut in_directive = false;
    let ends = text.find(|c: char| {
        in_directive = c != '\n' && (in_directive || starts_line && c == '#');
        starts_line = c == '\n' || starts_line && c.is_whitespace();
        !in_directive && !c.is_whitespace()
    });
    ends.unwrap_or(text.len())
}

fn token_length(text: &str) -> usize {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    match text.chars().next() {
        None => 0,
        Some(quote @ ('"' | '\'')) => {
            let mut is_escaped = true;
            let end = text.find(|c| {
                let was_escaped = std::mem::take(&mut is_escaped);
                is_escaped = !was_escaped && c == '\\';
                !was_escaped && (c == quote || c == '\n')
            });
            end.map_or(text.len(), |end| end + 1)
        }
        Some(first) if is_word(first) => text.find(|c| !is_word(c)).unwrap_or(text.len()),
        Some(first) => {
            let operators = [IMPLIES, "&&", "||", "<=", ">=", "==", "!=", "->", "<<", ">>"];
            operators
                .iter()
                .find(|it| text.starts_with(**it))
                .map_or(first.len_utf8(), |it| it.len())
        }
    }
}

/// The position of the first of some tokens that is in no brackets, or else of the bracket that ends them all.
fn position(tokens: &[Token], wanted: &[&str]) -> usize {
    let mut depth = 0;
    let found = tokens.iter().position(|token| {
        depth += i32::from(matches!(token.text, "(" | "[" | "{"))
            - i32::from(matches!(token.text, ")" | "]" | "}"));
        depth < 0 || depth == 0 && wanted.contains(&token.text)
    });
    found.unwrap_or(tokens.len())
}

/// With `keeps_lines` off, the text is a copy on one line.
fn translate(mut tokens: &[Token], keeps_lines: bool) -> String {
    let mut out = String::new();
    while let [first, rest @ ..] = tokens {
        out += if keeps_lines || first.space.is_empty() { first.space } else { " " };
        tokens = rest;
        match (first.text, rest) {
            (IMPLIES, _) => {
                let (consequence, after) = rest.split_at(position(rest, &[",", ";", "?", ":"]));
                // `?:` binds more loosely than all that can stand before `==>`, but not than another `?`.
                if after.first().is_some_and(|next| next.text == "?") {
                    out += IMPLIES;
                    continue;
                }
                out += &format!("? !!({}) : 1", translate(consequence, keeps_lines));
                tokens = after;
            }
            (FOR_ALL | EXISTS, [Token { text: "{", space }, inside @ ..]) => {
                let (inside, after) = inside.split_at(position(inside, &[]));
                out += if keeps_lines { space } else { "" };
                out += &quantifier(first.text == FOR_ALL, inside, keeps_lines);
                out += after.first().filter(|_| keeps_lines).map_or("", |brace| brace.space);
                tokens = after.get(1..).unwrap_or_default();
            }
            // For CBMC, two declarations agree if they differ only in `const`.
            (name, [Token { text: "(", space }, inside @ ..])
                if name.starts_with(UNINTERPRETED) =>
            {
                let (inside, after) = inside.split_at(position(inside, &[]));
                let plain = |&token| match token {
                    Token { text: "const", space } => Token { text: "", space },
                    _ => token,
                };
                let inside: Vec<_> = inside.iter().map(plain).collect();
                out += &format!(
                    "{name}{}({}",
                    if keeps_lines { space } else { "" },
                    translate(&inside, keeps_lines)
                );
                tokens = after;
            }
            (text, _) => out += text,
        }
    }
    out
}

fn quantifier(is_universal: bool, inside: &[Token], keeps_lines: bool) -> String {
    let (declaration, condition) = inside.split_at(position(inside, &[";"]));
    let condition = condition.get(1..).unwrap_or_default();
    let variable = declaration.last().map_or("", |name| name.text);
    let guard =
        &condition[..if is_universal { position(condition, &[IMPLIES]) } else { condition.len() }];
    let bounds = (!is_universal || guard.len() < condition.len()).then(|| bounds(variable, guard));
    let [declaration, condition] =
        [declaration, condition].map(|part| translate(part, keeps_lines));
    let Some((least, Some(upper))) = bounds else {
        return format!(
            "__extension__({{ {declaration}; (void)sizeof({condition}); int {UNBOUNDED}; {UNBOUNDED}; }})"
        );
    };
    let least =
        least.unwrap_or_else(|| format!("((__typeof__({variable}))-1 > 0 ? 0 : {UNBOUNDED})"));
    let (start, join) = if is_universal { (1, "&=") } else { (0, "|=") };
    // The first test fails if a conversion would make the lower bound mean something else than the first value.
    format!(
        "__extension__({{ int holds_ = {start}, {UNBOUNDED}; {declaration}; \
         __typeof__(({least}) + 0) least_ = {least}; {variable} = least_; if ({variable} != least_ || ((__typeof__({variable}))-1 < 0 && least_ * 0 + {variable} * 0 - 1 > 0)) {UNBOUNDED}; \
         for (; {variable} < 0 || ({upper}); {variable}++) holds_ {join} !!({condition}); holds_; }})"
    )
}

/// The least value that a conjunction allows a variable, and its test for an upper bound.
fn bounds(variable: &str, mut guard: &[Token]) -> (Option<String>, Option<String>) {
    while let [Token { text: "(", .. }, inside @ .., _] = guard
        && position(inside, &[]) == inside.len()
    {
        guard = inside;
    }
    if position(guard, &["||", "?", ",", IMPLIES]) < guard.len() {
        return (None, None);
    }
    let (first, rest) = guard.split_at(position(guard, &["&&"]));
    if let [_, rest @ ..] = rest {
        let (first, rest) = (bounds(variable, first), bounds(variable, rest));
        return (first.0.or(rest.0), first.1.or(rest.1));
    }
    let looser = ["<", "<=", ">", ">=", "==", "!=", "&", "|", "^", "="];
    let (left, right) = guard.split_at(position(guard, &looser));
    let [operator, right @ ..] = right else { return (None, None) };
    let is_variable = |side: &[Token]| matches!(side, [only] if only.text == variable);
    let (limit, is_lower) = match operator.text {
        "<" | "<=" | ">" | ">=" if is_variable(left) => (right, operator.text.starts_with('>')),
        "<" | "<=" | ">" | ">=" if is_variable(right) => (left, operator.text.starts_with('<')),
        _ => return (None, None),
    };
    if position(right, &looser) < right.len() || limit.iter().any(|token| token.text == variable) {
        (None, None)
    } else if is_lower {
        (Some(translate(limit, false)), None)
    } else {
        (None, Some(translate(guard, false)))
    }
}
