"""A shop's API in one file, written as Django REST framework's tutorial would. Argument: the port."""
import sys
import tempfile

import django
from django.conf import settings

folder = tempfile.TemporaryDirectory()
settings.configure(
    SECRET_KEY="only-for-tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    MEDIA_ROOT=folder.name,
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{folder.name}/db"}},
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "rest_framework", "rest_framework.authtoken"],
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_AUTHENTICATION_CLASSES": ["rest_framework.authentication.TokenAuthentication"],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 3,
    },
    SPECTACULAR_SETTINGS={"COMPONENT_SPLIT_REQUEST": True},
)
django.setup()

from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, models
from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema, extend_schema_view
from drf_spectacular.views import SpectacularAPIView
from rest_framework import filters, permissions, routers, serializers, viewsets
from rest_framework.authtoken.views import obtain_auth_token
from rest_framework.decorators import action
from rest_framework.response import Response


class Product(models.Model):
    name = models.CharField(max_length=40)
    price = models.DecimalField(max_digits=6, decimal_places=2)
    state = models.CharField(max_length=4, choices=[("new", "New"), ("used", "Used")], default="new")
    released = models.DateField(null=True)
    added = models.DateTimeField(auto_now_add=True)
    manual = models.FileField(null=True)

    class Meta:
        app_label = "shop"
        ordering = ["id"]


class ProductSerializer(serializers.ModelSerializer):
    class Meta:
        model = Product
        fields = "__all__"


class InvalidSerializer(serializers.Serializer):
    name = serializers.ListField(child=serializers.CharField(), required=False)
    price = serializers.ListField(child=serializers.CharField(), required=False)


class InStockSerializer(serializers.Serializer):
    count = serializers.IntegerField()


class SoldOutSerializer(serializers.Serializer):
    until = serializers.DateField()


Stock = PolymorphicProxySerializer("Stock", [InStockSerializer, SoldOutSerializer], resource_type_field_name=None)


@extend_schema_view(create=extend_schema(responses={201: ProductSerializer, 400: InvalidSerializer}))
class ProductViewSet(viewsets.ModelViewSet):
    queryset = Product.objects.all()
    serializer_class = ProductSerializer
    permission_classes = [permissions.IsAuthenticated]
    filter_backends = [filters.SearchFilter]
    search_fields = ["name"]

    def retrieve(self, request, pk):
        body = super().retrieve(request, pk).data
        if "x-drift" in request.headers:
            # What a careless change to the server would do.
            body.update(title=body.pop("name"), id=pk, price=None)
        return Response(body)

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def leaflet(self, request, pk):
        return HttpResponse(self.get_object().manual.read(), content_type="application/pdf")

    @extend_schema(responses=Stock)
    @action(detail=True)
    def stock(self, request, pk):
        return Response({"count": 4})


router = routers.SimpleRouter()
router.register("products", ProductViewSet)
urlpatterns = [*router.urls, path("login/", obtain_auth_token), path("schema/", SpectacularAPIView.as_view())]

call_command("migrate", verbosity=0)
with connection.schema_editor() as editor:
    editor.create_model(Product)
User.objects.create_user("ada", password="p&ss word")
Product.objects.bulk_create(Product(name=f"Lamp {number}", price="9.50") for number in range(7))
call_command("runserver", f"127.0.0.1:{sys.argv[1]}", "--noreload")
