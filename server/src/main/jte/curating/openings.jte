@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.repository.openings.AccessOpening> openings
!{int most = 200;}
@if(!openings.isEmpty())
  <section class="openings">
    <h2>${site.say("opening.title")} <small>${site.language().number(openings.size())}</small></h2>
    <table>
      @for(var opening : openings.subList(0, Math.min(most, openings.size())))
        <tr>
          <th scope="row"><bdi>${opening.code()}</bdi></th>
          <td>${site.say("opening." + opening.kind().word())} <small>${opening.from().map(day -> site.say("access.changes", site.language().day(day))).orElse("")}</small></td>
        </tr>
      @endfor
    </table>
    @if(openings.size() > most)<p>${site.say("outcome.more", openings.size() - most)}</p>@endif
  </section>
@endif
