//! Request bodies that are wrapped in an envelope.

use super::try_lower;
use crate::error::Error;
use crate::pipeline::Analysis;

fn posting(envelope: &str, body: &str) -> Result<Analysis, Error> {
    let paths = format!(
        "/pets: {{post: {{operationId: add, x-clientsmith-envelope: {{{envelope}}},
           requestBody: {{content: {{application/json: {{schema: @Wrapper}}}}}},
           responses: {{200: {{description: '', content: {{application/json: {{schema: @Reply}}}}}}}}}}}}"
    );
    let schemas = format!(
        "Wrapper: {{{body}}}, Reply: {{properties: {{pet: @Pet}}}}, Pet: {{properties: {{name: {{type: string}}}}}}"
    );
    try_lower(&paths, &schemas)
}

fn body_type(analysis: &Analysis) -> String {
    let operation = analysis.api.operations().next().unwrap();
    analysis.ty(&operation.bodies[0].ty, false)
}

#[test]
fn only_the_declaration_decides_what_a_call_takes() {
    let (alone, with_more) = (
        "properties: {pet: @Pet}",
        "properties: {pet: @Pet, dry: {}}",
    );
    for (envelope, body, takes, codes) in [
        ("payload: pet", alone, "Wrapper", &[][..]),
        ("payload: pet, request: true", alone, "Pet", &[]),
        (
            "payload: pet, request: true",
            with_more,
            "Pet",
            &["unsent-property"],
        ),
    ] {
        let analysis = posting(envelope, body).unwrap();
        assert_eq!(body_type(&analysis), takes);
        assert_eq!(analysis.codes(), codes);
    }
}

#[test]
fn a_body_that_the_payload_cannot_fill_is_refused() {
    for (body, message) in [
        ("properties: {cat: @Pet}", "this body has no property `pet`"),
        (
            "required: [id], properties: {pet: @Pet, id: {}}",
            "`id` cannot be sent",
        ),
    ] {
        let error = posting("payload: pet, request: true", body).err().unwrap();
        assert!(error.to_string().contains(message), "{error}");
    }
}
