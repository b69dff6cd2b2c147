"""django-oauth-toolkit as it comes, with one user and an application for each flow."""
import os
import sys

import django
from django.core.management import call_command

os.environ["DJANGO_SETTINGS_MODULE"] = "provider.settings"
django.setup()
call_command("migrate", verbosity=0)

from django.contrib.auth.models import User
from django.core.servers.basehttp import ThreadedWSGIServer
from oauth2_provider.models import Application

User.objects.create_user("ann", password="secret")
for name, kind, grant in [
    ("machine", "confidential", Application.GRANT_CLIENT_CREDENTIALS),
    ("script", "confidential", Application.GRANT_PASSWORD),
    ("web", "confidential", Application.GRANT_AUTHORIZATION_CODE),
    ("desktop", "public", Application.GRANT_AUTHORIZATION_CODE),
    ("television", "public", Application.GRANT_DEVICE_CODE),
    ("kiosk", "confidential", Application.GRANT_DEVICE_CODE),
]:
    Application.objects.create(
        client_id=name,
        # With characters that must be escaped, in a header as in a form.
        client_secret="s+e:c r%t",
        client_type=kind,
        authorization_grant_type=grant,
        redirect_uris="http://127.0.0.1/callback",
    )

ThreadedWSGIServer.request_queue_size = 128
call_command("runserver", f"127.0.0.1:{int(sys.argv[1])}", use_reloader=False, skip_checks=True)
