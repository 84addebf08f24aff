//! What preparation accepts, and under which names.

use symjit_ir::{Module, interface};

use super::Error;

/// Gives macOS's `"\01_fputs$UNIX2003"` and the like their plain names.
pub fn drop_assembler_names(module: &mut Module) {
    for id in module.symbols.ids() {
        let symbol = &module.symbols[id];
        let plain = symbol
            .name
            .strip_prefix("\u{1}_")
            .and_then(|name| name.split('$').next())
            .map(String::from);
        if let Some(plain) = plain.filter(|plain| {
            symbol.is_declaration()
                && module.lookup(plain).is_none()
                && !interface::is_reserved(plain)
        }) {
            module.rename(id, &plain);
        }
    }
}

/// Refuses what no pass could make sense of.
pub fn admit(module: &Module) -> Result<(), Error> {
    let target = module.triple.as_deref().unwrap_or("this target");
    if module.layout.big_endian || !matches!(module.layout.pointer_width, 32 | 64) {
        let trait_name = if module.layout.big_endian {
            "is big-endian".into()
        } else {
            format!("has {}-bit pointers", module.layout.pointer_width)
        };
        return Err(Error::new(format!(
            "{target} {trait_name}; compile for a little-endian target with 32-bit or 64-bit pointers"
        )));
    }
    let advice = "give symjit the original program, and not what `symjit transform` printed";
    if let Some(symbol) =
        module.symbols.values().find(|symbol| interface::is_reserved(&symbol.name))
    {
        return Err(Error::at(symbol, format!("the name `{}` is reserved; {advice}", symbol.name)));
    }
    let is_ours =
        |ty| module.types.is_abstract(ty) || interface::pair_contents(&module.types, ty).is_some();
    if module.types.ids().any(is_ours) {
        return Err(Error::new(format!("this program has abstract types; {advice}")));
    }
    Ok(())
}
