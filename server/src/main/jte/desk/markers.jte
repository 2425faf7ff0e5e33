@import org.sonoteca.catalogue.values.TimeFormat
@import org.sonoteca.server.site.media.SegmentView
@param org.sonoteca.server.view.PageContext site
@param String id
@param org.sonoteca.server.desk.records.DeskMediaRoutes.PlayerPage listening
<section id="markers">
  <h2>${site.say("marker.title")} <small>${site.say("marker.hint")}</small></h2>
  @for(var marker : listening.markers())
    !{var segment = marker.segment().description();}
    @if(marker.isOwn())
      <details data-start="${TimeFormat.of(segment, org.sonoteca.vocabularies.Fields.START).map(TimeFormat::seconds).orElse(null)}" data-end="${TimeFormat.of(segment, org.sonoteca.vocabularies.Fields.END).map(TimeFormat::seconds).orElse(null)}">
        <summary><bdi dir="ltr">${TimeFormat.span(segment)}</bdi> <bdi>${segment.title().text()}</bdi> <small><bdi>${String.join(", ", segment.texts(org.sonoteca.vocabularies.Fields.get("annotator")))}</bdi></small>@if(org.sonoteca.catalogue.access.Access.statedOn(segment).filter(level -> level != org.sonoteca.catalogue.access.Access.OPEN).isPresent()) @template.parts.badge(site = site, access = org.sonoteca.catalogue.access.AccessBadge.CLOSED)@endif</summary>
        @template.desk.marker(site = site, path = "/desk/markers/" + marker.segment().id(), file = listening.playing(), marker = segment, revision = marker.segment().number())
      </details>
    @endif
  @endfor
  <details class="fresh" data-here="${site.say("marker.here")}">
    <summary>${site.say("marker.new")}</summary>
    @template.desk.marker(site = site, path = "/desk/records/" + id + "/markers", file = listening.playing())
  </details>
  <script type="module" src="${site.url("/assets/markers.js")}"></script>
</section>
