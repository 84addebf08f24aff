//! The tokens of LLVM text.
//!
//! Only the words that shape the grammar are keywords. Flags, attributes, linkages and predicates are all a
//! [`Token::Word`], so a new one needs no change here.

use logos::Logos;
use symjit_ir::{BinaryOp, CastOp, FloatKind};

/// A token. The variants without a pattern are made by the [`Lexer`](crate::lexer::Lexer).
#[derive(Logos, Clone, Copy, PartialEq, Debug)]
#[logos(subpattern name = r"[-a-zA-Z$._][-a-zA-Z$._0-9]*")]
#[logos(subpattern string = r#""[^"]*""#)]
#[logos(subpattern hex = r"[0-9a-fA-F]")]
#[rustfmt::skip]
pub(crate) enum Token<'a> {
    /// `%name`, without its sigil. So are the other names.
    #[regex(r"%((?&name)|[0-9]+|(?&string))", |lexer| &lexer.slice()[1..])]
    LocalName(&'a str),
    #[regex(r"@((?&name)|[0-9]+|(?&string))", |lexer| &lexer.slice()[1..])]
    GlobalName(&'a str),
    #[regex(r"\$((?&name)|(?&string))")]
    ComdatName,
    #[regex(r"([-a-zA-Z$._0-9]+|(?&string)):", |lexer| &lexer.slice()[..lexer.slice().len() - 1])]
    BlockLabel(&'a str),
    /// A name and the `=` after it.
    LocalDefinition(&'a str),
    GlobalDefinition(&'a str),
    MetadataDefinition(&'a str),

    /// `!7`, `!"text"`, or all of `!{...}` or `!DILocation(...)`.
    #[regex(r"!([0-9]+|(?&string))?")]
    Node(&'a str),
    /// `!dbg`.
    #[regex(r"![-a-zA-Z$._\\][-a-zA-Z$._0-9\\]*")]
    MetadataName(&'a str),
    /// `, !dbg`. As one token, it cannot be taken for the start of another operand.
    Attachment(&'a str),
    /// `#dbg_value`, by what follows the underscore.
    #[regex(r"#dbg_[a-z_]+", |lexer| &lexer.slice()["#dbg_".len()..])]
    DebugRecord(&'a str),
    #[regex(r"#[0-9]+")]
    AttributeGroup,
    #[token("attributes")]
    Attributes,
    #[regex(r"\^[0-9]+")]
    SummaryName,
    /// All of an attribute group or summary entry.
    Ignored,

    #[regex(r"-?[0-9]+")]
    #[regex(r"[us]0x(?&hex)+")]
    Integer(&'a str),
    #[regex(r"[-+]?[0-9]+\.[0-9]*([eE][-+]?[0-9]+)?")]
    #[regex(r"(0x[KLMHR]?|f0x)(?&hex)+")]
    #[regex(r"[-+]?0x(?&hex)+(\.(?&hex)*)?[pP][-+]?[0-9]+")]
    #[regex(r"[-+](inf|qnan|s?nan\(0x(?&hex)+\))")]
    Real(&'a str),
    /// With its quotes and escapes.
    #[regex(r"(?&string)")]
    Text(&'a str),
    #[regex(r"c(?&string)", |lexer| &lexer.slice()[1..])]
    Bytes(&'a str),

    /// The digits of `i32`.
    #[regex(r"i[0-9]+", |lexer| &lexer.slice()[1..])]
    IntType(&'a str),
    #[token("half", |_| FloatKind::Half)]
    #[token("bfloat", |_| FloatKind::BFloat)]
    #[token("float", |_| FloatKind::Float)]
    #[token("double", |_| FloatKind::Double)]
    #[token("x86_fp80", |_| FloatKind::X86Fp80)]
    #[token("fp128", |_| FloatKind::Fp128)]
    #[token("ppc_fp128", |_| FloatKind::PpcFp128)]
    FloatType(FloatKind),
    #[regex("token|x86_mmx|x86_amx")]
    ForeignType(&'a str),
    #[token("addrspace")]
    AddrSpaceWord,
    /// All of `addrspace(1)`, by what is in the parentheses.
    AddrSpace(&'a str),
    /// All of `addrspace(1)*`.
    AddrSpaceStar(&'a str),

    /// Any other word. If it is an attribute, its arguments are part of the token.
    #[regex(r"[a-zA-Z_][a-zA-Z0-9_.]*", priority = 1)]
    Word(&'a str),
    Binary(BinaryOp),
    Cast(CastOp),
    #[regex("tail|musttail|notail")]
    Tail,
    /// What puts data before a function's code.
    #[regex("prefix|prologue")]
    Prefix,
    /// What makes no difference to the address of the function that follows.
    #[regex("dso_local_equivalent|no_cfi")]
    SameAddress,

    /// `<{`.
    OpenPacked,
    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("<")] OpenAngle,
    #[token(">")] CloseAngle,
    #[token(",")] Comma,
    #[token("=")] Equals,
    #[token("*")] Star,
    #[token("...")] Ellipsis,

    #[token("abstract")] Abstract,
    #[token("alias")] Alias,
    #[token("align")] Align,
    #[token("alloca")] Alloca,
    #[token("asm")] Asm,
    #[token("atomicrmw")] AtomicRmw,
    #[token("blockaddress")] BlockAddress,
    #[token("br")] Br,
    #[token("byval")] Byval,
    /// Only before a type. Without one it is a word like any other.
    Sret,
    #[token("call")] Call,
    #[token("callbr")] Callbr,
    #[token("caller")] Caller,
    #[token("catch")] Catch,
    #[token("catchpad")] Catchpad,
    #[token("catchret")] Catchret,
    #[token("catchswitch")] Catchswitch,
    #[token("cc")] Cc,
    #[token("cleanup")] Cleanup,
    #[token("cleanuppad")] Cleanuppad,
    #[token("cleanupret")] Cleanupret,
    #[token("cmpxchg")] Cmpxchg,
    #[token("constant")] Constant,
    #[token("datalayout")] Datalayout,
    #[token("declare")] Declare,
    #[token("define")] Define,
    #[token("distinct")] Distinct,
    #[token("extractelement")] Extractelement,
    #[token("extractvalue")] Extractvalue,
    #[token("false")] False,
    #[token("fcmp")] FCmp,
    #[token("fence")] Fence,
    #[token("filter")] Filter,
    #[token("fneg")] Fneg,
    #[token("freeze")] Freeze,
    #[token("from")] From,
    #[token("getelementptr")] GetElementPtr,
    #[token("global")] Global,
    #[token("icmp")] ICmp,
    #[token("ifunc")] Ifunc,
    #[token("indirectbr")] Indirectbr,
    #[token("insertelement")] Insertelement,
    #[token("insertvalue")] Insertvalue,
    #[token("invoke")] Invoke,
    #[token("label")] Label,
    #[token("landingpad")] Landingpad,
    #[token("load")] Load,
    #[token("metadata")] Metadata,
    #[token("module")] Module,
    #[token("none")] None,
    #[token("null")] Null,
    #[token("opaque")] Opaque,
    #[token("personality")] Personality,
    #[token("phi")] Phi,
    #[token("poison")] Poison,
    #[token("ptr")] Ptr,
    #[token("ptrauth")] Ptrauth,
    #[token("resume")] Resume,
    #[token("ret")] Ret,
    #[token("section")] Section,
    #[token("select")] Select,
    #[token("shufflevector")] Shufflevector,
    #[token("source_filename")] SourceFilename,
    #[token("splat")] Splat,
    #[token("store")] Store,
    #[token("switch")] Switch,
    #[token("target")] Target,
    #[token("to")] To,
    #[token("triple")] Triple,
    #[token("true")] True,
    #[token("type")] Type,
    #[token("undef")] Undef,
    #[token("unreachable")] Unreachable,
    #[token("unwind")] Unwind,
    #[token("uselistorder")] Uselistorder,
    #[token("uselistorder_bb")] UselistorderBb,
    #[token("va_arg")] VaArg,
    #[token("void")] Void,
    #[token("vscale")] Vscale,
    #[token("within")] Within,
    #[token("x")] X,
    #[token("zeroinitializer")] Zero,
    #[token("abs.assume")] AbsAssume,
    #[token("abs.choose")] AbsChoose,
    #[token("abs.freeze")] AbsFreeze,
    #[token("abs.lift")] AbsLift,
    #[token("abs.lower")] AbsLower,
    #[token("abs.seed")] AbsSeed,
    #[token("abs.thaw")] AbsThaw,
}
