//! Imports run one way: between the generator's stages, and between the files of each folder.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::{Item, UseTree};

/// From the crate's root, as in `["load", "parse"]`.
type Module = Vec<String>;
type Graph = BTreeMap<Module, BTreeSet<Module>>;

#[test]
fn no_modules_import_each_other() {
    let mut imports = Graph::new();
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    read_folder(&source, &[], &mut imports);
    assert!(imports.len() > 50, "the sources were not found");

    assert_eq!(circles(&imports), [""; 0]);
}

#[test]
fn a_circle_through_inner_modules_is_found() {
    let module = |path: &str| path.split("::").map(String::from).collect::<Module>();
    let edges = [
        ("a::x", "b::Item"),
        ("b", "c::y::z"),
        ("c::y", "a"),
        ("d", "a"),
        ("a", "a::x"),
    ];
    let imports = edges.map(|(from, to)| (module(from), BTreeSet::from([module(to)])));
    assert_eq!(circles(&imports.into()), ["a <-> b <-> c"]);
}

fn read_folder(folder: &Path, parent: &[String], imports: &mut Graph) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let module = match stem {
            "tests" | "testing" | "lib" | "main" => continue,
            "mod" => parent.to_vec(),
            _ => [parent, &[stem.to_owned()]].concat(),
        };
        if path.is_dir() {
            read_folder(&path, &module, imports);
        } else if path.extension().is_some_and(|it| it == "rs") {
            let file = syn::parse_file(&fs::read_to_string(&path).unwrap()).unwrap();
            let mut found = BTreeSet::new();
            for item in &file.items {
                if let Item::Use(item) = item {
                    collect(&item.tree, module.clone(), &mut found);
                }
            }
            imports.insert(module, found);
        }
    }
}

/// Another crate's path lands below the importing module, where it counts for nothing.
fn collect(tree: &UseTree, mut path: Module, found: &mut BTreeSet<Module>) {
    let mut step = |name: &syn::Ident| match name.to_string().as_str() {
        "crate" => path.clear(),
        "super" => drop(path.pop()),
        "self" => {}
        name => path.push(name.to_owned()),
    };
    match tree {
        UseTree::Path(tree) => {
            step(&tree.ident);
            return collect(&tree.tree, path, found);
        }
        UseTree::Group(group) => {
            return (group.items.iter()).for_each(|tree| collect(tree, path.clone(), found));
        }
        UseTree::Name(tree) => step(&tree.ident),
        UseTree::Rename(tree) => step(&tree.ident),
        UseTree::Glob(_) => {}
    }
    found.insert(path);
}

/// Each group of sibling modules that import one another. A module stands for all that it holds.
fn circles(imports: &Graph) -> Vec<String> {
    let mut siblings = Graph::new();
    for (from, targets) in imports {
        for to in targets {
            if let Some(fork) = from.iter().zip(to).position(|(a, b)| a != b) {
                let edges = siblings.entry(from[..=fork].to_vec()).or_default();
                edges.insert(to[..=fork].to_vec());
            }
        }
    }
    let reach = |start: &Module| {
        let (mut open, mut reached) = (vec![start], BTreeSet::new());
        while let Some(module) = open.pop() {
            let next = siblings.get(module).into_iter().flatten();
            open.extend(next.filter(|it| reached.insert((*it).clone())));
        }
        reached
    };
    let groups = siblings.keys().map(|module| {
        let mutual = reach(module).into_iter();
        let mutual = mutual.filter(|other| reach(other).contains(module));
        mutual
            .map(|it| it.join("::"))
            .collect::<Vec<_>>()
            .join(" <-> ")
    });
    let groups: BTreeSet<_> = groups.filter(|it| !it.is_empty()).collect();
    groups.into_iter().collect()
}
