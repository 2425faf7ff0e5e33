@param org.sonoteca.server.view.PageContext site
@param String marks
@param String tiles = ""
@param boolean isInset = false
<div id="map" class="${isInset ? "inset" : null}" role="region" dir="ltr" aria-label="${site.say(isInset ? "nav.map" : "map.label")}" hidden
     data-marks="${marks}" data-outlines="${site.url("/assets/lib/world-50m.json")}" data-tiles="${tiles}"
     data-countries="${site.say("map.countries")}" data-points="${site.say("map.points")}" data-in="${site.say("map.zoom-in")}" data-out="${site.say("map.zoom-out")}"></div>
