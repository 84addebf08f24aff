//! The two widths of pointer that programs are written for.

/// The integer type of a pointer's width, and what tells symjit of it.
#[derive(Clone, Copy)]
pub struct Target {
    pub pointer_size: u32,
    pub word: &'static str,
    pub header: &'static str,
}

impl Target {
    pub fn of_seed(seed: u64) -> Self {
        if seed % 4 == 3 {
            Self {
                pointer_size: 4,
                word: "i32",
                header: "target datalayout = \"e-p:32:32-i64:64\"\n",
            }
        } else {
            Self { pointer_size: 8, word: "i64", header: "" }
        }
    }

    /// Declarations, in which `WORD` stands for that type.
    pub fn declare(self, declarations: &str) -> String {
        format!("{}{}", self.header, declarations.replace("WORD", self.word))
    }
}
