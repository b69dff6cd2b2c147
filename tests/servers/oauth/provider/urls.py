from django.contrib.auth.models import User
from django.http import HttpResponse, JsonResponse
from django.urls import include, path
from django.utils import timezone
from oauth2_provider import urls as oauth
from oauth2_provider.models import AccessToken
from oauth2_provider.oauth2_backends import get_oauthlib_core


def browser_of_ann(respond):
    """Stands in for a login page, which is no part of OAuth2."""

    def middleware(request):
        request.user = User.objects.get(username="ann")
        return respond(request)

    return middleware


def me(request):
    is_valid, checked = get_oauthlib_core().verify_request(request, scopes=["read"])
    if not is_valid:
        return JsonResponse({"detail": "The token is not valid."}, status=401)
    token = checked.access_token
    return JsonResponse({
        "user": token.user.username if token.user else "",
        "application": token.application.client_id,
        "scope": token.scope,
        "resources": token.resource or [],
        "serial": token.pk,
    })


def expire(request):
    AccessToken.objects.update(expires=timezone.now())
    return HttpResponse()


urlpatterns = [
    path("o/", include(oauth)),
    path("", include((oauth.metadata_urlpatterns, "metadata"))),
    path("api/me", me),
    path("expire", expire),
]
