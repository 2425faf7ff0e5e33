@import java.util.List
@import org.sonoteca.catalogue.Level
@param org.sonoteca.server.view.PageContext site
!{var links = List.of("relators:col, relators:prf…|agent|dcterms:Agent", "dcterms:spatial|place|dcterms:Location", "dcterms:language|language|dcterms:LinguisticSystem", "rdau:P60537|instrument|son:Instrument", "ebucore:hasGenre|genre|son:Genre", "dcterms:subject|subject|son:Subject");}
<div class="scroll" role="region" tabindex="0" dir="ltr" aria-label="${site.say("model.title")}">
  <svg class="diagram" viewBox="0 0 760 470" role="img" aria-label="${site.say("model.diagram")}">
    <defs><marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0 8 4 0 8z"></path></marker></defs>
    <rect class="frame" x="1" y="30" width="270" height="439" rx="10"></rect>
    <text class="caption" x="136" y="18">${site.say("model.records")}</text>
    <text class="caption" x="639" y="18">${site.say("model.entities")}</text>
    @for(Level level : Level.values())
      <g transform="translate(36 ${46 + 89 * level.ordinal()})">
        <rect width="200" height="50" rx="6"></rect>
        <text x="100" y="21">${site.say("level." + level.word())}</text>
        <text class="term" x="100" y="39">son:${level.label()}</text>
        @if(level != Level.FONDS)
          <path class="arrow" d="M50 0v-38"></path>
          <text class="term" x="122" y="-15">dcterms:isPartOf</text>
        @endif
      </g>
    @endfor
    @for(String link : links)
      <g transform="translate(519 ${46 + 71 * links.indexOf(link)})">
        <rect width="240" height="50" rx="6"></rect>
        <text x="120" y="21">${site.say("kind." + link.split("\\|")[1])}</text>
        <text class="term" x="120" y="39">${link.split("\\|")[2]}</text>
        <path class="arrow" d="M-248 30h247"></path>
        <text class="term" x="-124" y="22">${link.split("\\|")[0]}</text>
      </g>
    @endfor
  </svg>
</div>
