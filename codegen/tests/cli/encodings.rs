//! Files as people save them.

use crate::project::{PETS, Project};

/// A project whose spec has an enum with this one value.
fn with_value(value: &[u8]) -> Project {
    let project = Project::new();
    let schema = b"    Word: {type: string, enum: [other, \"";
    project.write(
        "openapi.yaml",
        [PETS.as_bytes(), schema, value, b"\"]}\n"].concat(),
    );
    project
}

#[test]
fn a_code_page_is_guessed_aloud_and_can_be_set() {
    for (name, text) in [
        ("windows-1251", "ожидает подтверждения оплаты"),
        ("gbk", "订单正在等待买家付款确认"),
        ("shift_jis", "表示できるソフトウェアの一覧です"),
        ("windows-1252", "déjà payé à Zürich"),
    ] {
        let encoding = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap();
        let project = with_value(&encoding.encode(text).0);
        let run = project.run("generate").says(&format!("--encoding {name}"));
        // The first bytes of this GBK are also UTF-8, so the file is refused.
        if name != "gbk" {
            run.says("read as Windows-1252").says("openapi.yaml:25:");
        }

        project.write(
            "fixes.yaml",
            "overlay: 1.1.0\nactions: [{target: $.info, update: {title: Zoë}}]",
        );
        project.append(
            "clientsmith.toml",
            &format!("encoding = '{name}'\noverlays = ['fixes.yaml']"),
        );
        project.run("generate").exits(0).says("0 warnings");
        assert!(
            project
                .read("generated/pets/src/types/word.rs")
                .contains(text)
        );
        assert!(project.read("generated/pets/Cargo.toml").contains("Zoë"));
        project
            .run(&format!(
                "lint openapi.yaml --encoding {name} --deny-warnings"
            ))
            .exits(0);
    }
}

#[test]
fn a_wrong_encoding_is_refused() {
    let project = with_value(b"\x81");
    let run = project.run("lint openapi.yaml --encoding gbk");
    run.exits(2).says("encoding that was set, GBK");
    let run = project.run("lint openapi.yaml --encoding klingon");
    run.exits(2).says("cannot be used as an encoding");
}

#[test]
fn a_file_that_is_not_json_or_not_openapi_names_the_cause() {
    for (text, cause) in [
        ("// Ours.\n{\"openapi\": \"3.1.0\"}", "JSON has no comments"),
        (
            "{ /* Ours. */ \"openapi\": \"3.1.0\"}",
            "JSON has no comments",
        ),
        (
            "{\"openapi\": \"3.1.0\", // Ours.\n\"x\": 1}",
            "JSON has no comments",
        ),
        ("{\"openapi\": \"3.1.0\"}\n// Ours.", "JSON has no comments"),
        (
            "{\"openapi\": \"3.1.0\", \"x\": NaN}",
            "`NaN` is not a JSON number",
        ),
        (
            "{\"openapi\": \"3.1.0\", \"x\": [-Infinity]}",
            "`Infinity` is not a JSON number",
        ),
        (
            "{\"openapi\": \"3.1.0\", \"x\": nan}",
            "`nan` is not a JSON number",
        ),
        (
            "{\"openapi\": \"3.1.0\", \"x\": None}",
            "`None` is not a JSON value",
        ),
        ("\"{\\\"openapi\\\": 3}\"", "serialized twice"),
        ("{\"info\": {\"_postman_id\": 1}}", "a Postman collection"),
        ("PK\u{3}\u{4}\0", "a compressed archive"),
    ] {
        let project = Project::empty();
        project.write("api.json", text);
        project.run("lint api.json").exits(2).says(cause);
    }
}

#[test]
fn an_encoding_may_be_named_as_windows_and_python_do() {
    for (name, encoding, text) in [
        ("cp936", encoding_rs::GBK, "订单"),
        ("CP932", encoding_rs::SHIFT_JIS, "表示"),
        ("cp949", encoding_rs::EUC_KR, "완료"),
        ("euc_kr", encoding_rs::EUC_KR, "완료"),
        ("1251", encoding_rs::WINDOWS_1251, "да"),
        ("latin-1", encoding_rs::WINDOWS_1252, "payé"),
    ] {
        let project = with_value(&encoding.encode(text).0);
        project
            .run(&format!("generate openapi.yaml --out a --encoding {name}"))
            .exits(0);
        assert!(project.read("a/src/types/word.rs").contains(text), "{name}");
    }
}
