//! The fixtures about what a request carries.

use crate::case::Case;

calls! { |client, case|
    multipart_part_order => {
        "dropScan" => client.drop_scan(case.body()).await?,
    }
    patch_media_types_share_schema => {
        "patchLamp" => client.patch_lamp(case.body()).await?,
    }
    resource_name_in_path => {
        "getTree" => client.get_tree(case.text("name")).await?,
        "listLocks" => client.list_locks(case.text("scope")).await?,
        "getNote" => client.get_note(case.text("file")).await?,
    }
}
