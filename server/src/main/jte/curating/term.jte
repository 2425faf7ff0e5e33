@import org.sonoteca.catalogue.Value
@import org.sonoteca.vocabularies.Fields
@param org.sonoteca.server.view.PageContext site
@param String kind
@param org.sonoteca.server.desk.curation.TermRoutes.Line term
@param long version
@param java.util.List<String> automatic
!{String action = site.url("/desk/terms/" + term.id()); boolean isCoded = org.sonoteca.catalogue.published.Entity.isCoded(term.id()); String suggest = site.url("/desk/suggest");}
@template.desk.frame(site = site, title = term.name(), content = @`
  <p class="formats actions">
    <a href="${site.url("/desk/terms/" + kind)}">${site.say("kind." + kind)}</a>
    @if(term.records() > 0)<a href="${site.base().page(term.id())}">${site.say("terms.records")}: ${site.language().number(term.records())}</a>@endif
    @if(term.records() > 0 && !isCoded)<a href="${action}/split">${site.say("terms.split")}</a>@endif
  </p>
  @for(Value other : term.entry().all(Fields.MERGED_INTO))
    <p class="notice">${site.say(term.entry().has(Fields.CONCEALED) ? "terms.concealed" : "terms.merged")} <a href="${site.url("/desk/terms/" + other.reading())}" dir="auto">${other.text()}</a></p>
  @endfor
  <form class="record" method="post" action="${action}">
    @template.desk.token(site = site)
    <input type="hidden" name="version" value="${version}">
    <p>${site.say("terms.rename-hint")}</p>
    @if(!isCoded)
      <div class="input">
        <label class="label" for="name">${site.say("desk.name")}</label>
        <div class="line"><span class="field"><input id="name" name="name" value="${term.name()}" dir="auto" required></span></div>
        <label class="line tick"><input type="checkbox" name="keep"> ${site.say("terms.keep")}</label>
      </div>
    @endif
    @for(var field : org.sonoteca.server.desk.curation.TermRoutes.FIELDS)
      !{String label = field.label(site.language().code()); boolean isBroader = field.equals(Fields.BROADER); boolean isText = !isBroader && !field.equals(Fields.SAME_AS);}
      @if(!isBroader || !isCoded)
        <div class="input" role="group" aria-label="${label}" data-more="true">
          <span class="label" aria-hidden="true">${label}</span>
          @for(Value value : java.util.stream.Stream.concat(term.entry().all(field).stream(), java.util.stream.Stream.of(Value.of(""))).toList())
            <div class="line">
              @if(field.equals(Fields.TERM_NOTE))
                <textarea name="${field.name()}" aria-label="${label}" rows="2" dir="auto">${value.text()}</textarea>
              @else
                <span class="field"><input type="${field.equals(Fields.SAME_AS) ? "url" : "text"}" name="${field.name()}" value="${value.text()}" aria-label="${label}" dir="auto" autocomplete="off"
                  data-suggest="${isBroader ? suggest : null}" data-list="${isBroader ? kind : null}" data-label="${isBroader ? label : null}"></span>
              @endif
              @if(isText)
                <input class="language" name="${field.name()}-language" value="${value.language()}" aria-label="${site.say("form.language")}" title="${site.say("form.language")}" placeholder="@">
              @endif
            </div>
          @endfor
        </div>
      @endif
    @endfor
    @if(kind.equals("place") && !isCoded)
      <div class="input">
        <label class="label" for="point">${Fields.TERM_POINT.label(site.language().code())}</label>
        <div class="line"><span class="field"><input id="point" name="term_point" value="${String.join("", term.entry().texts(Fields.TERM_POINT))}"></span></div>
      </div>
    @endif
    @if(!automatic.isEmpty() || term.entry().has(Fields.NOT_SAME_AS))
      <div class="input" role="group" aria-label="${site.say("terms.reject")}">
        <span class="label" aria-hidden="true">${site.say("terms.reject")}</span>
        @for(String uri : java.util.stream.Stream.concat(automatic.stream(), term.entry().texts(Fields.NOT_SAME_AS).stream()).distinct().toList())
          <label class="line tick"><input type="checkbox" name="not_same_as" value="${uri}" checked="${term.entry().texts(Fields.NOT_SAME_AS).contains(uri)}"> ${uri}</label>
        @endfor
      </div>
    @endif
    <p><button>${site.say("desk.save")}</button></p>
  </form>
  @if(kind.equals("agent") && !term.entry().has(Fields.MERGED_INTO))
    <h2>${site.say("terms.pseudonym")}</h2>
    <p>${site.say("terms.pseudonym-hint")}</p>
    <form class="plain narrow pseudonym" method="post" action="${action}">
      @template.desk.token(site = site)
      <input type="hidden" name="version" value="${version}">
      <input type="hidden" name="pseudonym" value="true">
      @template.desk.box(label = site.say("terms.pseudonym"), name = "into", required = true)
      <p><button class="quiet">${site.say("terms.conceal")}</button></p>
    </form>
  @endif
  @if(!isCoded)
    <h2>${site.say("arrange.merge")}</h2>
    <form class="plain narrow merging" method="post" action="${action}">
      @template.desk.token(site = site)
      <input type="hidden" name="version" value="${version}">
      @template.desk.box(label = site.say("arrange.into"), name = "into", required = true, suggest = suggest, list = kind)
      <label class="tick"><input type="checkbox" name="keep"> ${site.say("terms.keep")}</label>
      <p><button class="quiet">${site.say("arrange.merge")}</button></p>
    </form>
  @endif
`)
