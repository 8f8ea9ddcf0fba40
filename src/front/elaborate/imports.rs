//! Reads a file and its imports into one module.

use super::formats::{FormatOverride, declare_format, find_format};
use super::names::{Item, Namespace};
use super::{Checked, PRELUDE, declarations};
use crate::base::limits;
use crate::base::source::{Flaw, Identity, read_file};
use crate::front::syntax::{self, ast};
use crate::program::typed::{FormatId, Module};
use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::sync::OnceLock;

/// The formats that `with` puts in place of a file's abstract ones.
type Bindings = BTreeMap<String, FormatId>;

pub struct Loader<'a> {
    pub module: Module,
    overrides: &'a [FormatOverride],
    /// Whether abstract formats ignore the overrides.
    pub keeps_abstract: bool,
    prelude: Namespace,
    loaded: HashMap<(Identity, Bindings), Namespace>,
    in_progress: Vec<Identity>,
}

impl<'a> Loader<'a> {
    pub fn new(overrides: &'a [FormatOverride]) -> Loader<'a> {
        let (module, prelude) = Default::default();
        Loader { module, overrides, keeps_abstract: false, prelude, loaded: HashMap::new(), in_progress: Vec::new() }
    }

    pub fn load_root(&mut self, path: &Path, text: &str) -> Checked<()> {
        let prelude = self.module.sources.add("<prelude>".into(), PRELUDE);
        // Parsing it takes longer than parsing most specs.
        static PARSED: OnceLock<Checked<Vec<ast::Declaration>>> = OnceLock::new();
        let parsed = PARSED.get_or_init(|| syntax::parse_file(&self.module.sources, prelude));
        self.prelude = self.declare(parsed.as_ref().map_err(Flaw::clone)?, &[], &Bindings::new())?.into_prelude();
        self.module.root = self.module.sources.add(path.into(), text);
        self.in_progress.push(Identity::of(path));
        self.load(self.module.root, &[], &Bindings::new()).map(drop)
    }

    fn load(&mut self, file: u32, bound_names: &[&ast::Name], bindings: &Bindings) -> Checked<Namespace> {
        self.declare(&syntax::parse_file(&self.module.sources, file)?, bound_names, bindings)
    }

    fn declare(
        &mut self,
        declarations: &[ast::Declaration],
        bound_names: &[&ast::Name],
        bindings: &Bindings,
    ) -> Checked<Namespace> {
        let mut namespace = self.prelude.clone();
        let mut unmatched = bound_names.to_vec();
        for declaration in declarations {
            if let ast::Declaration::Format { name, body } = declaration {
                let format = match bindings.get(&name.text) {
                    Some(bound) if body.layout.is_none() => {
                        unmatched.retain(|bound| bound.text != name.text);
                        *bound
                    }
                    _ if self.keeps_abstract && body.layout.is_none() => {
                        declare_format(&mut self.module, name, body, &[])?
                    }
                    _ => declare_format(&mut self.module, name, body, self.overrides)?,
                };
                namespace.declare(name, Item::Format(format))?;
            }
        }
        if let Some(name) = unmatched.first() {
            return Err(Flaw::new(name.span, format!("the imported file declares no abstract format `{}`", name.text)));
        }
        for declaration in declarations {
            if let ast::Declaration::Import { path, bindings } = declaration {
                let imported = self.import(path, bindings, &namespace)?;
                namespace.absorb(&imported);
            }
        }
        declarations::check_file(&mut self.module, &mut namespace, declarations)?;
        Ok(namespace)
    }

    fn import(
        &mut self,
        written: &ast::Name,
        with: &[(ast::Name, ast::Name)],
        names: &Namespace,
    ) -> Checked<Namespace> {
        let flaw = |message: String| Flaw::new(written.span, message);
        let mut bindings = Bindings::new();
        for (name, format) in with {
            if bindings.insert(name.text.clone(), find_format(&mut self.module, names, format)?).is_some() {
                return Err(Flaw::new(name.span, format!("`{}` is given twice", name.text)));
            }
        }
        let importer = &self.module.sources.file(written.span).path;
        let path = importer.parent().unwrap_or(Path::new("")).join(written.text.replace('\\', "/"));
        let metadata = path.metadata().map_err(|cause| {
            flaw(format!("cannot read {}: {cause}", path.display())).help("the path is relative to the importing file")
        })?;
        if !metadata.is_file() {
            return Err(flaw(format!("{} is not a file", path.display())));
        }
        let identity = Identity::of(&path);
        if self.in_progress.contains(&identity) {
            let help = "move what the files share to one that imports neither";
            return Err(flaw(format!("this import makes a cycle: {} imports itself", path.display())).help(help));
        }
        self.module.import_paths.push((path.clone(), identity.file.clone()));
        let (key_without_imports, key) = ((identity.in_any_folder(), bindings.clone()), (identity, bindings));
        if let Some(namespace) = self.loaded.get(&key).or_else(|| self.loaded.get(&key_without_imports)) {
            return Ok(namespace.clone());
        }
        if self.in_progress.len() > limits::IMPORT_DEPTH || self.loaded.len() >= limits::IMPORTED_FILES {
            let (depth, files) = (limits::IMPORT_DEPTH, limits::IMPORTED_FILES);
            return Err(flaw(format!("imports are past the limit of {depth} deep or {files} files")));
        }
        let text = read_file(&path).map_err(|error| flaw(error.message))?;
        let file = self.module.sources.add(path, &text);
        self.in_progress.push(key.0.clone());
        let imports_so_far = self.module.import_paths.len();
        let namespace = self.load(file, &with.iter().map(|(name, _)| name).collect::<Vec<_>>(), &key.1)?;
        self.in_progress.pop();
        let has_imports = self.module.import_paths.len() > imports_so_far;
        self.loaded.insert(if has_imports { key } else { key_without_imports }, namespace.clone());
        Ok(namespace)
    }
}
