"""The shipped commands, against a server that answers as Hostaway's documentation says."""

import json
import stat
import time

from support import CommandTest

LISTINGS = [{"id": number, "name": f"Loft {number}"} for number in range(1, 251)]


class Hostaway(CommandTest):
    program = "hostaway"

    def setUp(self):
        super().setUp()
        self.listings, self.delay = LISTINGS, 0
        self.serve(self.answer)
        self.env["HOSTAWAY_TOKEN"] = "ready-token"

    def answer(self, request):
        time.sleep(self.delay)
        if request.path == "/v1/accessTokens":
            return 200, {"access_token": "issued-token", "expires_in": 3600}
        if request.path == "/v1/listings":
            start = int(request.query.get("offset", 0))
            return 200, {"status": "success", "result": self.listings[start : start + 100], "count": len(self.listings)}
        if request.path == "/v1/listings/7":
            return 200, {"status": "success", "result": LISTINGS[6] | json.loads(request.body or "{}")}
        return 404, {"status": "fail", "message": "No such\x1b[2J thing"}

    def test_a_call_prints_its_value_and_a_failure_the_vendors_message(self):
        (self.home / "body.json").write_text('{"name": "Attic"}')
        for body in ["""'{"name":"Attic"}'""", "@body.json", "-"]:
            self.assertEqual(self.json(f"listings update 7 --body {body}", stdin=b'{"name": "Attic"}')["name"], "Attic")
            self.assertEqual((self.seen[-1].method, self.seen[-1].body), ("PUT", b'{"name":"Attic"}'))
        self.refused("listings get 8", 1, "HTTP 404 Not Found: No such [2J thing")

    def test_bad_usage_sends_nothing(self):
        for line, words in [
            ("listings get seven", "<listing-id> takes INTEGER"),
            ("listings get", "<listing-id>"),
            ("listings lst", "'list'"),
            ("reservations list --arrival-start-date tomorrow", "takes YYYY-MM-DD"),
            ("listings update 7 --body '{'", "not JSON"),
            ("listings update 7 --body @absent", "cannot read absent"),
            ("""listings update 7 --body '{"name": []}'""", "name: invalid type"),
            ("""listings update 7 --body '{"nmae": "x"}'""", "no key `nmae`"),
            ("listings get 7 --save absent/file", "folder that exists"),
        ]:
            self.refused(line, 2, words)
        del self.env["HOSTAWAY_TOKEN"]
        self.refused("listings get 7", 2, "set HOSTAWAY_CLIENT_ID and HOSTAWAY_CLIENT_SECRET")
        self.assertEqual(self.seen, [])

    def test_a_value_goes_in_the_spelling_of_the_wire(self):
        self.out("""listings update 7 --body '{"instantBookable": true}'""")
        self.assertEqual(self.seen[0].body, b'{"instantBookable":1}')

    def test_an_unknown_key_is_sent_on_request(self):
        self.out("""listings update 7 --body '{"nmae": "x"}' --allow-unknown""")
        self.assertEqual(self.seen[0].body, b'{"nmae":"x"}')

    def test_all_pages_come_as_lines_a_table_or_csv(self):
        lines = self.out("listings list --all").splitlines()
        self.assertEqual([json.loads(line)["id"] for line in lines], list(range(1, 251)))
        self.listings = [{"id": 1, "name": "=1+1"}, {"id": 22, "name": "a\x1b[2J\x9b"}]
        self.assertEqual(self.out("listings list --all --output csv --columns id,name"), "id,name\r\n1,'=1+1\r\n22,a\\u001b[2J\\u009b\r\n")
        self.assertEqual(self.out("listings list --columns name,id").splitlines()[:2], ["name              id", "=1+1              1"])
        self.assertIn('"a\\u001b[2J\\u009b"', self.out("listings list"))

    def test_a_closed_pipe_is_no_error(self):
        with self.start("listings list --all") as process:
            process.stdout.close()
            self.assertEqual((process.stderr.read(), process.wait()), (b"", 0))
        self.assertEqual(len(self.seen), 1)

    def test_a_long_run_shows_progress_only_on_a_terminal(self):
        self.delay = 0.8
        status, shown = self.on_terminal("listings list --all --save all.jsonl")
        self.assertEqual((status, len((self.home / "all.jsonl").read_text().splitlines())), (0, 250))
        self.assertRegex(shown, r"\d00 items, \d+ s")
        self.assertEqual(self.run_raw("listings list --all")[1], "")

    def test_tokens_are_kept_between_runs_in_a_private_file(self):
        self.env |= {"HOSTAWAY_CLIENT_ID": "17", "HOSTAWAY_CLIENT_SECRET": "hunter2"}
        shown = self.out("listings list --all --city Oslo --dry-run")
        self.assertRegex(shown, r"^GET http://127.0.0.1:\d+/v1/listings\?.*city=Oslo")
        self.assertIn("authorization: [redacted]", shown)
        self.assertEqual(self.seen, [])
        for _ in range(2):
            self.out("listings get 7")
        self.assertEqual([it.path for it in self.seen], ["/v1/accessTokens", "/v1/listings/7", "/v1/listings/7"])
        self.assertEqual(stat.S_IMODE((self.home / ".local/state/hostaway/tokens.json").stat().st_mode), 0o600)

    def test_traffic_is_recorded_without_the_token(self):
        self.out("listings get 7 --record traffic.har")
        text = (self.home / "traffic.har").read_text()
        self.assertEqual(len(json.loads(text)["log"]["entries"]), 1)
        self.assertNotIn("ready-token", text)

    def test_help_and_completions_come_from_the_spec(self):
        self.assertIn("HOSTAWAY_CLIENT_SECRET", self.out("--help"))
        self.assertRegex(self.out("reservations list --help"), r"(?s)GET /v1/reservations.*--listing-id <INTEGER>.*possible values: ")
        self.assertRegex(self.out("listings update --help"), r"(?s)Keys of the body:.*\n  name +TEXT")
        self.assertIn("--listing-id", self.out("completions bash"))


class Hostway(CommandTest):
    program = "hostway"

    def setUp(self):
        super().setUp()
        self.serve(lambda request: (200, b"%PDF\x00\xff"))
        self.env |= {"HOSTWAY_USERNAME": "ann", "HOSTWAY_PASSWORD": "hunter2"}

    def test_another_format_goes_to_a_file_and_never_to_a_terminal(self):
        self.out("invoices get shop 12 --as pdf --save invoice.pdf")
        self.assertEqual((self.home / "invoice.pdf").read_bytes(), b"%PDF\x00\xff")
        status, shown = self.on_terminal("invoices get shop 12 --as pdf")
        self.assertEqual((status, len(self.seen)), (2, 1))
        self.assertIn("--save", shown)

    def test_a_dry_run_hides_sensitive_fields(self):
        shown = self.out("""users update-credentials shop --body '{"userName": "ann", "password": "new-hunter3"}' --dry-run""")
        self.assertIn('"password":"[redacted]"', shown)
        self.assertEqual(self.seen, [])


class Beyond(CommandTest):
    program = "beyond_pricing"

    def test_a_resource_is_given_by_its_fields(self):
        self.serve(lambda request: (500, {}))
        shown = self.out("""listings update-activation 7 --body '{"enabled": true}' --dry-run""")
        data = json.loads(shown.splitlines()[-1])["data"]
        self.assertEqual((data["id"], data["attributes"]), ("7", {"enabled": True}))
