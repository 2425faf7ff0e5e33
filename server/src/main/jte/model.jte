@import org.apache.jena.shared.PrefixMapping
@import org.sonoteca.vocabularies.Fields
@import org.sonoteca.vocabularies.Namespaces
@param org.sonoteca.server.view.PageContext site
!{PrefixMapping prefixes = PrefixMapping.Factory.create().setNsPrefixes(Namespaces.prefixes());}
@template.parts.layout(site = site, title = site.say("model.title"), content = @`
  <nav class="trail" aria-label="${site.say("nav.trail")}"><ol><li><a href="${site.url("/sparql")}">${site.say("sparql.title")}</a></li></ol></nav>
  <header class="title"><h1>${site.say("model.title")}</h1></header>
  <p class="lead">${site.say("model.lead")}</p>
  @template.parts.diagram(site = site)
  <p>${site.say("model.hierarchy")}</p>
  <section>
    <h2>${site.say("model.dates")}</h2>
    <p>${site.say("model.dates-text")}</p>
    <pre dir="ltr" tabindex="0">?item dcterms:created "198X?"^^&lt;http://id.loc.gov/datatypes/edtf/EDTF&gt; ;
      son:recordedAsTyped "[198-?]" ;
      son:earliest "1980-01-01"^^xsd:date ;
      son:latest "1989-12-31"^^xsd:date .</pre>
  </section>
  <section>
    <h2>${site.say("model.search")}</h2>
    <p>${site.say("model.search-text")}</p>
    <pre dir="ltr" tabindex="0">?record son:search "lullaby 1978" .</pre>
  </section>
  <section>
    <h2>${site.say("model.properties")} <small><a href="${site.url("/vocab")}">${site.say("vocabulary.title")}</a></small></h2>
    <dl>
      @for(String name : ("code title description parent recorded duration start end place country coordinates language subject ethnic_group genre instrument"
          + " vernacular_instrument collector performer speaker area0 content_type carrier_type license availability stream label").split(" "))
        <dt>${Fields.get(name).label(site.language().code())}</dt>
        <dd><code>${prefixes.shortForm(Fields.get(name).property().getURI())}</code></dd>
      @endfor
    </dl>
  </section>
  @template.parts.prefixes(site = site)
`)
