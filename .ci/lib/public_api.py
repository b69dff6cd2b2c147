"""What a crate promises its users, read from rustdoc's JSON.

A promise is a subject, such as a field's path, and what holds for it, such as the field's type.
A later version keeps a program compiling when it makes every promise that the earlier one made.
"""

# Rustdoc lists these, but no stable program can depend on them.
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}


def broken(before, after):
    """A line for each promise that `after` no longer makes. What belonged to a lost item is left out."""
    lost = {subject for subject in before if subject not in after}
    lines = []
    for subject, promise in before.items():
        if subject not in lost:
            if after[subject] != promise:
                lines.append(f"{'::'.join(subject)} was `{promise}` and is `{after[subject]}`")
        elif not any(subject[:length] in lost for length in range(1, len(subject))):
            lines.append(f"{'::'.join(subject)} is gone")
    return sorted(lines)


def tagged(value):
    """The variant and the content of one of rustdoc's enums."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


class Api:
    """`runtime` is the `Api` of the crate from which this one re-exports a whole module."""

    def __init__(self, document, runtime=None):
        self.document, self.runtime = document, runtime
        self.promises, self.names, self.modules = {}, set(), {}
        # While an alias is read as a struct: its name, and the types that stand for the generic parameters.
        self.alias, self.given = None, {}
        root = self.item(document["root"])
        self.crate = root["name"]
        self.visit((self.crate,), root, ())

    def item(self, identifier):
        return self.document["index"].get(str(identifier))

    def name(self, identifier):
        """An item's crate, kind and name. Its module is left out, since a private one may be renamed."""
        summary = self.document["paths"][str(identifier)]
        crate, *_, name = summary["path"] * 2
        alias = " (alias)" if summary["kind"] == "type_alias" and not self.builder_of(self.item(identifier)) else ""
        return name if crate in ("alloc", "core", "std") else f"{crate}::{name}{alias}"

    def builder_of(self, item):
        """The instance of the generic builder that an alias names. To a program, it is a struct of its own."""
        aliased = item and item["inner"].get("type_alias", {}).get("type", {}).get("resolved_path")
        target = aliased and self.item(aliased["id"])
        return aliased if target and target["name"] == "CallBuilder" and "struct" in target["inner"] else None

    def builder(self, path, item, instance):
        self.promises[path] = "struct"
        output, mark, *flag = instance["args"]["angle_bracketed"]["args"]
        self.given = {"T": self.term(output)}
        self.alias = self.name(item["id"])
        for block in filter(None, map(self.item, self.item(instance["id"])["inner"]["struct"]["impls"])):
            block = block["inner"]["impl"]
            subject = block["for"].get("resolved_path") or {"id": None, "args": None}
            arguments = (subject["args"] or {}).get("angle_bracketed", {}).get("args", [])
            # The impl that has `raw` lists two parameters, and is not for an instance that gives the third.
            is_general = len(arguments) >= 2 + len(flag) and "generic" in arguments[1]["type"]
            is_own = len(arguments) > 1 and identity(arguments[1]) == identity(mark)
            if is_general or is_own:
                self.implementation(path, block)
        self.alias, self.given = None, {}

    def members(self, module):
        """A module's items by name and namespace. One from another crate is given as its name."""
        own, globbed = {}, {}
        for item in filter(None, map(self.item, module["inner"]["module"]["items"])):
            kind, inner = tagged(item["inner"])
            if kind != "use":
                own[item["name"], kind in ("function", "constant", "static")] = item
                continue
            target = self.item(inner["id"])
            if inner["is_glob"] and target:
                globbed |= self.members(target)
            elif inner["is_glob"]:
                globbed |= self.runtime.modules[tuple(inner["source"].split("::"))]
            elif target:
                own[inner["name"], tagged(target["inner"])[0] in ("function", "constant", "static")] = target
            else:
                known = str(inner["id"]) in self.document["paths"]
                own[inner["name"], False] = self.name(inner["id"]) if known else inner["source"]
        return globbed | own

    def visit(self, path, item, holders):
        if isinstance(item, str):
            self.promises[path] = f"use {item}"
            return
        kind, inner = tagged(item["inner"])
        if str(item["id"]) in self.document["paths"]:
            self.names.add(self.name(item["id"]))
        if instance := self.builder_of(item):
            return self.builder(path, item, instance)
        generics = self.generics(inner["generics"]) if isinstance(inner, dict) and "generics" in inner else ""
        self.promises[path] = kind + generics
        match kind:
            case "module" if item["id"] not in holders:
                members = self.members(item)
                self.modules[path] = {key: it if isinstance(it, str) else self.name(it["id"]) for key, it in members.items()}
                for (name, is_value), member in members.items():
                    shared = is_value and (name, False) in members
                    self.visit((*path, f"{name}()" if shared else name), member, (*holders, item["id"]))
            case "function":
                self.function(path, inner)
            case "struct" | "variant":
                self.fields(path, item, *tagged(inner["kind"]))
            case "enum":
                variants = self.children(path, inner["variants"])
                if "non_exhaustive" not in item["attrs"]:
                    self.promises[*path, "(all variants)"] = ", ".join(sorted(it["name"] for it in variants))
            case "trait":
                required = (it["name"] for it in self.children(path, inner["items"]) if is_required(it))
                self.promises[*path, "(required items)"] = ", ".join(sorted(required))
                self.promises[*path, "(supertraits)"] = self.bounds(inner["bounds"])
                if inner["is_dyn_compatible"]:
                    self.promises[*path, "(dyn)"] = ""
            case "struct_field":
                self.promises[path] = self.type(inner)
            case "type_alias" | "constant" | "static" | "assoc_const" | "assoc_type" if inner["type"]:
                self.promises[path] = self.type(inner["type"]) + generics
        if kind in ("struct", "enum"):
            for block in filter(None, map(self.item, inner["impls"])):
                self.implementation(path, block["inner"]["impl"])

    def children(self, path, identifiers):
        items = [item for item in map(self.item, identifiers) if item]
        for item in items:
            self.visit((*path, item["name"]), item, ())
        return items

    def fields(self, path, item, shape, content):
        identifiers = content["fields"] if isinstance(content, dict) else content or []
        names = []
        for field in filter(None, map(self.item, identifiers)):
            names.append(field["name"])
            self.visit((*path, f"{field['name']} (field)"), field, ())
        has_private = content["has_stripped_fields"] if isinstance(content, dict) else None in identifiers
        if not has_private and "non_exhaustive" not in item["attrs"]:
            self.promises[*path, "(all fields)"] = f"{shape}: {', '.join(sorted(names))}"

    def function(self, path, inner):
        header = "".join(f"{word} " for word in ("async", "unsafe") if inner["header"][f"is_{word}"])
        self.promises[path] = f"{header}fn{self.signature(inner['sig'])}{self.generics(inner['generics'])}"
        if inner["header"]["is_const"]:
            self.promises[*path, "(const)"] = ""

    def implementation(self, path, block):
        if block["blanket_impl"] or block["is_negative"]:
            return
        bounds = "" if block["is_synthetic"] else self.generics(block["generics"])
        subject = self.alias or self.type(block["for"]) + bounds
        if block["trait"] is None:
            # Methods of one name may exist for several instances of a generic type.
            instance = (f"(impl {subject})",) if "<" in subject else ()
            self.children((*path, *instance), block["items"])
            return
        name = self.name(block["trait"]["id"])
        is_hidden = self.runtime and name.startswith(f"{self.runtime.crate}::") and name not in self.runtime.names
        if name not in UNSTABLE_TRAITS and not is_hidden:
            path = (*path, f"(impl {self.path(block['trait'])} for {subject})")
            self.promises[path] = ""
            self.children(path, [it for it in block["items"] if "assoc_type" in (self.item(it) or {"inner": ()})["inner"]])

    def type(self, value):
        kind, inner = tagged(value)
        match kind:
            case "primitive" | "generic":
                return self.given.get(inner, inner)
            case "resolved_path":
                return self.path(inner)
            case "borrowed_ref":
                lifetime = f"{inner['lifetime']} " if inner["lifetime"] else ""
                return f"&{lifetime}{'mut ' * inner['is_mutable']}{self.type(inner['type'])}"
            case "tuple":
                return f"({', '.join(map(self.type, inner))})"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
            case "dyn_trait":
                traits = sorted(self.path(it["trait"]) for it in inner["traits"])
                return f"dyn {' + '.join(filter(None, [*traits, inner['lifetime']]))}"
            case "function_pointer":
                return f"fn{self.signature(inner['sig'])}"
            case "qualified_path":
                return f"{self.type(inner['self_type'])}::{inner['name']}{self.arguments(inner['args'])}"
        raise ValueError(f"rustdoc gave a kind of type that {__file__} cannot print: {kind}")

    def path(self, path):
        """The crate's own aliases are expanded, since rustdoc does that in some places and not in others."""
        item = self.item(path["id"])
        alias = item and not self.builder_of(item) and item["inner"].get("type_alias")
        if not alias:
            return self.name(path["id"]) + self.arguments(path["args"])
        parameters = alias["generics"]["params"]
        given = [self.term(it) for it in (path["args"] or {}).get("angle_bracketed", {}).get("args", [])]
        given += [self.type(it["kind"]["type"]["default"]) for it in parameters[len(given) :]]
        outer, self.given = self.given, {it["name"]: value for it, value in zip(parameters, given)}
        text, self.given = self.type(alias["type"]), outer
        return text

    def arguments(self, arguments):
        kind, inner = tagged(arguments or "none")
        if kind == "parenthesized":
            return self.signature({"inputs": [(None, it) for it in inner["inputs"]], "output": inner["output"]})
        if kind != "angle_bracketed":
            return ""
        parts = [self.term(it) for it in inner["args"]]
        for constraint in inner["constraints"]:
            how, bound = tagged(constraint["binding"])
            parts.append(constraint["name"] + (f" = {self.term(bound)}" if how == "equality" else f": {self.bounds(bound)}"))
        return f"<{', '.join(parts)}>" if parts else ""

    def term(self, term):
        kind, inner = tagged(term)
        return self.type(inner) if kind == "type" else inner["expr"] if isinstance(inner, dict) else str(inner)

    def signature(self, signature):
        output = f" -> {self.type(signature['output'])}" if signature["output"] else ""
        return f"({', '.join(self.type(it) for _, it in signature['inputs'])}){output}"

    def bounds(self, bounds):
        def bound(kind, inner):
            if kind != "trait_bound":
                return str(inner)
            return "?" * (inner["modifier"] == "maybe") + self.path(inner["trait"])

        return " + ".join(sorted(bound(*tagged(it)) for it in bounds))

    def generics(self, generics):
        """Parameters and bounds, alike whether a bound stands beside its parameter or under `where`."""
        parameters, predicates = [], []
        for parameter in generics["params"]:
            kind, inner = tagged(parameter["kind"])
            if kind == "type" and inner["is_synthetic"]:
                continue
            default = f" = {self.type(inner['default'])}" if kind == "type" and inner["default"] else ""
            parameters.append(parameter["name"] + default)
            predicates += [f"{parameter['name']}: {self.bounds([it])}" for it in inner.get("bounds", [])]
        for kind, inner in map(tagged, generics["where_predicates"]):
            if kind == "bound_predicate":
                predicates += [f"{self.type(inner['type'])}: {self.bounds([it])}" for it in inner["bounds"]]
        clause = f" where {', '.join(sorted(predicates))}" if predicates else ""
        return (f" <{', '.join(parameters)}>" if parameters else "") + clause


def identity(argument):
    return argument["type"].get("resolved_path", {}).get("id")


def is_required(item):
    kind, inner = tagged(item["inner"])
    return not inner[{"function": "has_body", "assoc_type": "type", "assoc_const": "value"}[kind]]
