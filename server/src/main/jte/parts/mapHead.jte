@param org.sonoteca.server.view.PageContext site
<link rel="stylesheet" href="${site.url("/assets/lib/leaflet.css")}">
<link rel="stylesheet" href="${site.url("/assets/map.css")}">
<script defer src="${site.url("/assets/lib/leaflet.js")}"></script>
<script defer src="${site.url("/assets/lib/topojson.js")}"></script>
<script type="module" src="${site.url("/assets/map.js")}"></script>
