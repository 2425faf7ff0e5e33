@param org.sonoteca.server.view.PageContext site
@param org.sonoteca.server.desk.records.RecordForm.Input input
@param java.util.List<String> faults
!{var field = input.field(); String label = field.label(site.language().code()); String list = input.isSelect() || input.choices().isEmpty() ? null : "list-" + field.name(); String key = org.sonoteca.catalogue.Ids.forName(field.name());}
<div class="input" role="group" aria-label="${label}" aria-describedby="help-${key}" data-more="${field.repetition() == org.sonoteca.vocabularies.Field.Repetition.ONE ? null : "true"}">
  <span class="label" aria-hidden="true">${label}@if(!field.isPublic()) <small>${site.say("desk.private")}</small>@endif</span>
  @for(var line : input.lines())
    <div class="line">
      @if(input.isSelect())
        <select name="${input.name()}" aria-label="${label}" autofocus="${input.isNew()}" aria-invalid="${faults.isEmpty() ? null : "true"}">
          <option value=""></option>
          @for(var choice : input.choices())
            <option value="${choice.href()}" selected="${choice.href().equals(line.value().text())}">${choice.text()}</option>
          @endfor
        </select>
      @elseif(input.isLong())
        <textarea name="${input.name()}" aria-label="${label}" rows="2" dir="auto" autofocus="${input.isNew()}" aria-invalid="${faults.isEmpty() ? null : "true"}">${line.value().text()}</textarea>
      @else
        <span class="field"><input name="${input.name()}" value="${line.value().text()}" aria-label="${label}" dir="auto" autocomplete="off" list="${list}" autofocus="${input.isNew()}" aria-invalid="${faults.isEmpty() ? null : "true"}"
          data-suggest="${input.isSuggested() ? site.url("/desk/suggest") : null}" data-list="${input.isSuggested() ? field.kind().orElse("record") : null}" data-label="${input.isSuggested() ? site.say("search.suggestions") : null}"
          data-read="${input.isRead() ? site.url("/desk/reading?field=" + field.name()) : null}"></span>
      @endif
      <input class="language" type="${input.hasLanguages() ? "text" : "hidden"}" name="${input.languageName()}" value="${line.value().language()}" dir="ltr" autocomplete="off"
        aria-label="${input.hasLanguages() ? site.say("form.language") : null}" title="${input.hasLanguages() ? site.say("form.language") : null}" placeholder="${input.hasLanguages() ? "@" : null}">
      <small class="understood" aria-live="polite">${line.understood()}</small>
    </div>
  @endfor
  <small class="help" id="help-${key}">@for(String fault : faults)<span class="fault">${fault}</span>@endfor${site.language().help(field)}</small>
  @if(list != null)
    <datalist id="${list}">@for(var choice : input.choices())<option value="${choice.href()}">${choice.text()}</option>@endfor</datalist>
  @endif
</div>
