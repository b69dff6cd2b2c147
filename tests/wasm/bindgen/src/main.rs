//! Writes the JavaScript for a module. The `wasm-bindgen` command takes minutes longer to build.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, out] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bindgen MODULE FOLDER".into());
    };
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    Ok(bindgen.input_path(module).web(true)?.generate(out)?)
}
