// Draws the countries and the points that have records. The list under the map needs no script.
const root = document.querySelector('#map');
const { dataset } = root;
const ANTARCTICA = 10;
const NEAR = 4;
// A map inside a page must not take the wheel or the finger that scrolls the page.
const isInset = root.matches('.inset');
const [marks, world] = await Promise.all([dataset.marks, dataset.outlines].map(async (url) => (await fetch(url)).json()));

/** Leaflet would join the two sides of a ring that crosses the 180th meridian across the whole map. */
function unwrap(ring) {
  ring.forEach((point, at) => at && (point[0] -= 360 * Math.round((point[0] - ring[at - 1][0]) / 360)));
  const shift = 360 * Math.round(ring.reduce((sum, [east]) => sum + east, 0) / ring.length / 360);
  ring.forEach((point) => (point[0] -= shift));
}

function popup(title, { text, href }) {
  const content = Object.assign(document.createElement('div'), { dir: document.dir });
  content.append(
    Object.assign(document.createElement('b'), { textContent: title, dir: 'auto' }),
    Object.assign(document.createElement('a'), { textContent: text, href }));
  return content;
}

function escaped(text) {
  return Object.assign(document.createElement('span'), { textContent: text }).innerHTML;
}

/** Of counts that would overlap, the largest shows. Zooming in brings out the others. */
function thinOut() {
  const shown = [];
  for (const count of [...root.querySelectorAll('.tally span')].sort((one, other) => other.textContent - one.textContent)) {
    const box = count.getBoundingClientRect();
    const covered = shown.some((taken) => box.left < taken.right && box.right > taken.left && box.top < taken.bottom && box.bottom > taken.top);
    count.parentElement.classList.toggle('covered', covered);
    if (!covered) shown.push(box);
  }
}

root.hidden = false;
// Tiles come in Mercator, which shrinks the tropics. Outlines alone need not.
const map = L.map(root, {
  crs: dataset.tiles ? L.CRS.EPSG3857 : L.CRS.EPSG4326,
  maxZoom: dataset.tiles ? 17 : 8,
  minZoom: dataset.tiles ? 0 : -1,
  maxBounds: [[-85, -230], [88, 230]],
  zoomSnap: 0.25,
  scrollWheelZoom: !isInset,
  dragging: !isInset || !L.Browser.mobile,
  zoomControl: false,
  attributionControl: false,
});
L.control.zoom({ zoomInTitle: dataset.in, zoomOutTitle: dataset.out }).addTo(map);
if (dataset.tiles) L.tileLayer(dataset.tiles).addTo(map);
root.classList.toggle('tiled', Boolean(dataset.tiles));

const byNumber = new Map(marks.countries.map((country) => [country.number, country]));
const most = Math.max(2, ...marks.countries.map((country) => country.records));
const lands = L.layerGroup();
const counts = L.layerGroup();
const points = L.layerGroup();
const extent = L.latLngBounds([]);

for (const feature of topojson.feature(world, world.objects.countries).features.filter(({ id }) => id !== ANTARCTICA)) {
  const polygons = feature.geometry.type === 'Polygon' ? [feature.geometry.coordinates] : feature.geometry.coordinates;
  polygons.flat().forEach(unwrap);
  const country = byNumber.get(feature.id);
  const shade = country ? Math.ceil((3 * Math.log(country.records + 1)) / Math.log(most + 1)) : 0;
  const land = L.polygon(L.GeoJSON.coordsToLatLngs(polygons, 2), { className: `land shade-${shade}`, interactive: Boolean(country) }).addTo(lands);
  if (!country) continue;
  const mainland = L.GeoJSON.coordsToLatLngs(polygons.map(([outer]) => outer).reduce((one, other) => (other.length > one.length ? other : one)));
  const icon = L.divIcon({ className: 'tally', html: `<span>${country.records}</span>`, iconSize: [0, 0] });
  const content = popup(country.name, country);
  land.bindPopup(content);
  L.marker(L.PolyUtil.centroid(mainland), { icon, title: `${country.name}: ${country.text}`, zIndexOffset: Math.round(300 * Math.log(country.records)), riseOnHover: true })
    .bindPopup(content).addTo(counts);
  extent.extend(L.latLngBounds(mainland));
}
for (const point of marks.points) {
  const place = [point.latitude, point.longitude];
  L.circleMarker(place, { className: 'spot', radius: 3 + Math.min(7, Math.log(point.records)) }).bindPopup(popup(place.join(', '), point)).addTo(points);
  extent.extend(place);
}

map.fitBounds(extent.isValid() ? extent : [[-55, -170], [75, 180]], { padding: [24, 24], maxZoom: NEAR });
[lands, points, counts].forEach((layer) => layer.addTo(map));
thinOut();
map.on('moveend overlayadd', thinOut);
if (marks.points.length && !isInset) {
  L.control.layers({}, { [escaped(dataset.countries)]: counts, [escaped(dataset.points)]: points }, { collapsed: false, position: 'bottomleft' }).addTo(map);
}
