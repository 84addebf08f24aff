//! Cuts text into tokens, and joins those that would take the grammar more than one token of lookahead.
//!
//! Metadata nodes, attribute groups and the arguments of attributes are passed over by their brackets. That is
//! what lets us read the ones that a later LLVM adds, and most of a file with debug information is metadata.

use logos::Logos;
use symjit_ir::{BinaryOp, CastOp};

use crate::error::{Offset, Problem, Result, excerpt, fail};
use crate::scan::{self, MAX_BRACKETS, Unbalanced};
use crate::token::Token;

pub(crate) struct Lexer<'a> {
    /// Always past any blanks.
    raw: logos::Lexer<'a, Token<'a>>,
    /// Where the last token ended.
    end: usize,
    /// How many brackets are open.
    depth: u32,
    /// Whether the outermost bracket is a brace, as that of a function body is.
    in_braces: bool,
    /// Whether the words here are an opcode's flags. A parenthesis after one opens a constant's operands.
    in_flags: bool,
    /// The last two tokens, where they are words or local names.
    words: [Option<&'a str>; 2],
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Result<(Offset, Token<'a>, Offset)>;

    fn next(&mut self) -> Option<Self::Item> {
        let previous_end = self.end;
        let token = self.raw.next()?;
        let start = self.raw.span().start;
        let Ok(token) = token else { return Some(Err(self.unreadable(start))) };
        self.pass(0);
        let token = self.complete(token, start, previous_end);
        Some(token.map(|token| (start as Offset, token, self.end as Offset)))
    }
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let mut raw = Token::lexer(text);
        raw.bump(text.len() - text.trim_start_matches('\u{feff}').len());
        let mut lexer =
            Self { raw, end: 0, depth: 0, in_braces: false, in_flags: false, words: [None; 2] };
        lexer.pass(0);
        lexer
    }

    /// The word or local name before the last token. It may have passed for an attribute or a type by mistake.
    pub(crate) fn previous_word(&self) -> Option<&'a str> {
        self.words[0]
    }

    /// Joins a token with what belongs to it.
    fn complete(
        &mut self,
        token: Token<'a>,
        start: usize,
        previous_end: usize,
    ) -> Result<Token<'a>> {
        let in_flags = std::mem::take(&mut self.in_flags);
        self.words = [self.words[1], None];
        Ok(match token {
            Token::LocalName(_) | Token::GlobalName(_)
                if matches!(self.peek(), Some(b'\\' | 0x80..)) =>
            {
                return Err(self.unreadable(self.raw.span().end));
            }
            Token::LocalName(name) if self.eat(b'=') => Token::LocalDefinition(name),
            Token::LocalName(_) => {
                self.words[1] = Some(&self.raw.source()[start..self.end]);
                token
            }
            Token::GlobalName(name) if self.eat(b'=') => Token::GlobalDefinition(name),
            Token::Node(name) | Token::MetadataName(name) if self.eat(b'=') => {
                Token::MetadataDefinition(name)
            }
            Token::Node("!") if self.peek() == Some(b'{') => {
                Token::Node(self.through_brackets(start)?)
            }
            Token::Node("!") => {
                fail!(start as Offset, "expected a name, number, string or `{{` after `!`")
            }
            Token::MetadataName(_) if self.peek() == Some(b'(') => {
                Token::Node(self.through_brackets(start)?)
            }
            Token::Comma if self.peek() == Some(b'!') => self.attachment().unwrap_or(token),
            Token::Target if self.peek() == Some(b'(') => {
                Token::ForeignType(self.through_brackets(start)?)
            }
            Token::AddrSpaceWord if self.peek() == Some(b'(') => {
                let space = self.through_brackets(self.raw.span().end)?;
                let space = space[1..space.len() - 1].trim();
                if self.eat(b'*') { Token::AddrSpaceStar(space) } else { Token::AddrSpace(space) }
            }
            Token::Attributes | Token::SummaryName => self.ignored_entity(token, start)?,
            Token::Word("c") if self.peek() == Some(b'"') => {
                return Err(self.unreadable(self.raw.span().end));
            }
            Token::Word("sret") if self.peek() == Some(b'(') => Token::Sret,
            Token::Word(word) => self.word(word, start, previous_end, in_flags)?,
            Token::GetElementPtr | Token::ICmp | Token::FCmp => {
                self.in_flags = true;
                token
            }
            Token::OpenAngle if self.eat(b'{') => {
                self.open(start)?;
                self.open(start)?;
                Token::OpenPacked
            }
            Token::OpenParen | Token::OpenBracket | Token::OpenBrace | Token::OpenAngle => {
                self.open(start)?;
                if self.depth == 1 {
                    self.in_braces = matches!(token, Token::OpenBrace);
                }
                token
            }
            Token::CloseParen | Token::CloseBracket | Token::CloseBrace | Token::CloseAngle => {
                self.depth = self.depth.saturating_sub(1);
                token
            }
            _ => token,
        })
    }

    fn word(
        &mut self,
        word: &'a str,
        start: usize,
        previous_end: usize,
        in_flags: bool,
    ) -> Result<Token<'a>> {
        // While addresses are as wide as pointers, the two conversions agree.
        let cast = || CastOp::from_keyword(if word == "ptrtoaddr" { "ptrtoint" } else { word });
        if let Some(opcode) =
            BinaryOp::from_keyword(word).map(Token::Binary).or_else(|| cast().map(Token::Cast))
        {
            self.in_flags = true;
            return Ok(opcode);
        }
        // An instruction that we do not know must not pass for an attribute of the one before it.
        if self.depth == 1
            && self.in_braces
            && self.raw.source()[previous_end..start].contains('\n')
        {
            fail!(start as Offset, "expected an instruction, found `{}`", excerpt(word));
        }
        self.in_flags = in_flags;
        self.words[1] = Some(word);
        if self.peek() == Some(b'(')
            && (!in_flags || word == "inrange" && self.raw.span().end == self.end)
        {
            self.through_brackets(start)?;
        }
        Ok(Token::Word(word))
    }

    /// `!name` after a comma, unless it starts a node.
    fn attachment(&mut self) -> Option<Token<'a>> {
        let mut ahead = self.raw.clone();
        let Ok(Token::MetadataName(name)) = ahead.next()? else { return None };
        (!ahead.remainder().starts_with('(')).then(|| {
            self.pass(name.len());
            Token::Attachment(name)
        })
    }

    /// Passes over `attributes #0 = { ... }`, `^0 = gv: (...)` or `^0 = flags: 8`.
    fn ignored_entity(&mut self, first: Token, start: usize) -> Result<Token<'a>> {
        let is_group = first == Token::Attributes;
        let well_formed = if is_group {
            self.next_raw() == Some(Token::AttributeGroup)
                && self.eat(b'=')
                && self.peek() == Some(b'{')
        } else {
            self.eat(b'=') && matches!(self.next_raw(), Some(Token::BlockLabel(_)))
        };
        if well_formed && matches!(self.peek(), Some(b'{' | b'(')) {
            self.through_brackets(start)?;
        } else if !well_formed || !matches!(self.next_raw(), Some(Token::Integer(_))) {
            let form = if is_group { "attributes #N = { ... }" } else { "^N = kind: (...)" };
            fail!(start as Offset, "expected the form `{form}`");
        }
        Ok(Token::Ignored)
    }

    fn next_raw(&mut self) -> Option<Token<'a>> {
        let token = self.raw.next()?.ok()?;
        self.pass(0);
        Some(token)
    }

    fn open(&mut self, at: usize) -> Result {
        if self.depth == 0 {
            self.in_braces = false;
        }
        self.depth += 1;
        if self.depth > MAX_BRACKETS { Err(too_deep(at)) } else { Ok(()) }
    }

    /// Passes over the brackets that come next, and gives the text from `start` to their end.
    fn through_brackets(&mut self, start: usize) -> Result<&'a str> {
        let opening = self.raw.span().end;
        match scan::bracketed(self.raw.remainder()) {
            Ok(len) => self.pass(len),
            Err(Unbalanced::TooDeep) => return Err(too_deep(opening)),
            Err(Unbalanced::Unclosed) => fail!(opening as Offset, "this bracket is never closed"),
        }
        Ok(&self.raw.source()[start..self.end])
    }

    fn peek(&self) -> Option<u8> {
        self.raw.remainder().bytes().next()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        if found {
            self.pass(1);
        }
        found
    }

    /// Adds `len` bytes to the token, and moves past the blanks after them.
    #[inline]
    fn pass(&mut self, len: usize) {
        self.end = self.raw.span().end + len;
        self.raw.bump(len + scan::blanks(&self.raw.remainder()[len..]));
    }

    fn unreadable(&self, at: usize) -> Problem {
        let rest = &self.raw.source()[at..];
        let first = rest.chars().next().unwrap_or_default();
        let message = match first {
            _ if rest.trim_start_matches(['%', '@', '$']).starts_with('"') => {
                "this string is never closed".into()
            }
            _ if rest.starts_with("/*") => "this comment is never closed".into(),
            _ if rest.starts_with("//") => "unexpected `//`; a comment starts with `;`".into(),
            _ if rest.starts_with("#include") => {
                "this is C source, not LLVM text; compile it with `clang -S -emit-llvm`".into()
            }
            '%' | '@' | '$' => format!("expected a name after `{first}`"),
            '\\' => "unexpected backslash, or a byte that is not UTF-8, outside a string".into(),
            '!'..='~' => format!("unexpected character `{first}`"),
            _ => format!(
                "unexpected character U+{:04X}; outside strings and comments, LLVM text is ASCII",
                u32::from(first)
            ),
        };
        Problem::new(at as Offset, message)
    }
}

fn too_deep(at: usize) -> Problem {
    Problem::new(
        at as Offset,
        format!("brackets nest deeper than the limit of {MAX_BRACKETS} levels"),
    )
}
