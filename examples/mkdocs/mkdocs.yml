site_name: Trees in MkDocs
# Instant navigation needs the site's real address.
site_url: !ENV [SITE_URL, "https://example.org/"]
theme:
  name: material
  font: false
  features: [navigation.instant]

markdown_extensions: [pymdownx.superfences]
hooks: [treelet_fence.py]
extra_javascript:
  - path: treelet/treelet.js
    type: module
