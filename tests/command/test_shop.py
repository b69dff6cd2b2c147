"""A command from the unedited document of the FastAPI shop, against that server."""

import json
import os

from support import CommandTest


class Shop(CommandTest):
    program = "shop"

    def setUp(self):
        super().setUp()
        self.env |= {"SHOP_BASE_URL": os.environ["SHOP_URL"], "SHOP_USERNAME": "ann", "SHOP_PASSWORD": "secret"}

    def test_it_signs_in_writes_pages_and_probes(self):
        for number in range(5):
            body = {"name": f"Cup {number}", "price": "9.90", "tags": ["a,b", str(number)]}
            self.assertEqual(self.json(f"items create-item --body '{json.dumps(body)}'")["price"], "9.90")
        self.assertEqual(len(self.out("items feed-items --all").splitlines()), 5)
        self.assertEqual([it["name"] for it in self.json(r"items list-items --tag 'a\,b,3' --colour red")], ["Cup 3"])
        self.refused("items list-items --colour green", 2, "possible values: red, blue")
        self.refused("""items create-item --body '{"name": "Cup", "price": 1, "colour": "green"}'""", 2, "takes one of red, blue")

        report = self.out("probe", status=1)
        for line in ["fits     items read-item", "differs  misc read-audit", "skipped  streams events", "skipped  files read-path"]:
            self.assertIn(line + "\n", report)
        self.assertEqual(len(self.out("items feed-items --all").splitlines()), 5)

    def test_files_go_up_and_come_down(self):
        (self.home / "a.bin").write_bytes(b"\x00\xff\r\n")
        stored = self.json("""files upload-file --file a.bin --body '{"caption": "Mine"}'""")
        self.assertEqual(stored, {"filename": "a.bin", "size": 4, "caption": "Mine"})
        self.assertEqual(self.json("files upload-many --files a.bin --files a.bin"), [4, 4])
        self.refused("files upload-file --file absent", 2, "cannot read absent")

    def test_text_events_and_lines_are_printed_as_they_are(self):
        self.assertEqual(self.out("misc text"), "hello")
        self.assertEqual([json.loads(it)["data"] for it in self.out("streams events").splitlines()], [{"n": n} for n in range(3)])
        self.assertEqual(self.out("streams lines --output csv"), "n\r\n0\r\n1\r\n2\r\n")

    def test_a_public_call_needs_no_credentials_and_a_wrong_password_fails(self):
        self.env["SHOP_PASSWORD"] = "guess"
        self.refused("auth read-me", 1, "Incorrect username or password")
        del self.env["SHOP_PASSWORD"]
        self.assertEqual(self.out("misc text"), "hello")
