//! Converts FPCore, the format of the FPBench benchmarks, to a spec that asks for each kernel's error bound.

mod kernel;
mod operations;
mod reader;
mod term;
mod translate;

use crate::base::numeric::Format;
use crate::base::source::{Error, Flaw, Place, Sources, printable};
use kernel::Kernel;
use std::path::Path;
use term::Names;

/// A converted file.
#[derive(Clone, Debug)]
pub struct Import {
    pub spec: String,
    /// The names of its programs.
    pub programs: Vec<String>,
    pub skipped: Vec<Skipped>,
}

/// A kernel that a spec cannot express.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Skipped {
    pub name: String,
    pub reason: String,
    pub place: Place,
}

/// Converts the kernels of `text`, or only the one named, to `layout`, which modes may follow.
pub fn import(path: &Path, text: &str, layout: &str, only: Option<&str>) -> Result<Import, Error> {
    let (declaration, format) = declare_format(layout)?;
    let mut sources = Sources::default();
    let file = sources.add(path.into(), text);
    let data = reader::read(file, &sources.files[file as usize].text).map_err(|flaw| sources.error(flaw))?;
    let kernels: Vec<Kernel> =
        data.iter().map(Kernel::new).collect::<Result<_, _>>().map_err(|it| sources.error(it))?;
    let (mut globals, mut import) =
        (Names::default(), Import { spec: declaration.clone(), programs: vec![], skipped: vec![] });
    let titles =
        kernels.iter().enumerate().map(|(at, it)| it.title.map_or_else(|| format!("kernel{}", at + 1), String::from));
    let names: Vec<_> = titles.map(|title| (globals.fresh(&title), title)).collect();
    for (kernel, (name, title)) in kernels.iter().zip(names) {
        if only.is_some_and(|only| only != name && only != title) {
            continue;
        }
        let is_accepted = |text: String| match crate::front::parse(path, &format!("{declaration}{text}"), &[]) {
            Ok(_) => Ok(text),
            Err(error) => Err(Flaw::new(kernel.span, error.message)),
        };
        match kernel.to_spec(&name, &format, &kernels, &mut globals).and_then(is_accepted) {
            Ok(text) => {
                let comment = if name == title { String::new() } else { format!("// {}\n", printable(&title)) };
                import.spec += &format!("\n{comment}{text}");
                import.programs.push(name);
            }
            Err(flaw) => {
                import.spec += &format!("\n// {} is left out: {}.\n", printable(&title), printable(&flaw.message));
                import.skipped.push(Skipped { name: title, reason: flaw.message, place: sources.place(flaw.span) });
            }
        }
    }
    if import.programs.is_empty() && import.skipped.is_empty() {
        let wanted = only.map(|name| format!(" named `{name}`")).unwrap_or_default();
        return Err(Error::new(format!("{} has no FPCore kernel{wanted}", path.display())));
    }
    Ok(import)
}

/// The line that declares `Q`, and what it means.
fn declare_format(layout: &str) -> Result<(String, Format), Error> {
    let mut sources = Sources::default();
    let file = sources.add("--as".into(), layout);
    let body = crate::front::syntax::parse_layout(&sources, file).map_err(|flaw| sources.error(flaw))?;
    let layout = printable(layout.trim());
    let is_float = Format::predeclared(&layout).is_some_and(|format| format.is_float());
    let has_rounding = is_float || body.modes.iter().any(|(key, _)| key.text == "rounding");
    let declaration = format!("format Q = {layout}{};\n", if has_rounding { "" } else { " rounding nearest_even" });
    let module = crate::front::parse("--as", &declaration, &[])?;
    let format = module.formats.into_iter().rfind(|format| format.name == "Q");
    Ok((declaration, format.ok_or_else(|| Error::new("--as takes a layout, such as 'q(32,32)'"))?))
}
