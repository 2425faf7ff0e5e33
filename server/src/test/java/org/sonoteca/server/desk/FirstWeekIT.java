package org.sonoteca.server.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.sonoteca.server.Browser;
import org.sonoteca.server.Programs;
import org.sonoteca.server.ServeProcess;
import org.sonoteca.vocabularies.Fields;

/** An archivist's first week, in Spanish, from an empty folder and with no command but serve. All names are invented. */
class FirstWeekIT {
    /** Words that English sentences have, and Spanish ones do not. */
    private static final Pattern ENGLISH = Pattern.compile(
            "(?i)(?<![\\w/.-])(the|is|of|and|with|this|that|for|not|was|are|from|your|to|it)(?![\\w/-])|--[a-z]|sonoteca\\.yml");

    @TempDir
    Path folder;

    private ServeProcess server;
    private Browser browser;

    private int pages;

    @AfterEach
    void stop() {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    private void open(String path) throws IOException {
        browser.driver.get(server.url(path));
    }

    /** Waits for the page, and checks that it is in Spanish, accessible, and as narrow as a phone. */
    private void see(String name, String condition) throws IOException {
        browser.until(condition);
        String text = (String) browser.driver.executeScript("""
        const page = document.body.cloneNode(true);
        page.querySelectorAll('script, code, textarea, [lang]:not([lang=es]), datalist').forEach(other => other.remove());
        return [...page.querySelectorAll('*')].flatMap(part => [...part.childNodes].filter(node => node.nodeType === 3).map(node => node.data)
            .concat(part.title ?? '', part.ariaLabel ?? '', part.placeholder ?? '')).join(' ').replace(/\\s+/g, ' ')""");
        assertThat(ENGLISH.matcher(text)
                        .results()
                        .map(found -> text.substring(
                                Math.max(0, found.start() - 30), Math.min(text.length(), found.end() + 30))))
                .as(name)
                .isEmpty();
        assertThat(browser.faults()).as(name).isEmpty();
        assertThat(browser.overflowOnAPhone()).as(name).isZero();
        assertThat(browser.errors()).as(name).allMatch(error -> error.matches("(?s).*status of (503|422).*"));
        browser.photograph("week-%02d-%s".formatted(++pages, name));
    }

    private void type(String name, CharSequence... keys) {
        browser.find("main [name='" + name + "']").sendKeys(keys);
    }

    @Test
    void sheNeedsNoTerminalAndReadsNoEnglish() throws IOException {
        browser = new Browser("es");
        server = new ServeProcess(folder);
        browser.driver.get(server.setupLink());
        namesTheArchive();
        importsHerSheet();
        attachesRecordings();
        findsAClosedRecord();
        closesAPassage();
        grantsARequest();
        mendsAReadinessFault();
        makesABackupAndReadsTheUsage();
    }

    private void namesTheArchive() throws IOException {
        type("name", "María López");
        type("password", "una frase bastante larga", Keys.ENTER);
        see("refused", "$('label .fault') && $('[name=name]').value === 'María López'");
        browser.find("[name=name]").clear();
        type("name", "maria");
        type("password", "una frase bastante larga", Keys.ENTER);
        see("empty-desk", "$('.first-steps[open]')");
        browser.click(".first-steps a");
        type("name", "Fonoteca del Valle");
        type("admin-email", "fonoteca@example.org");
        browser.click("[name=cataloguing-language] [value=es]");
        browser.click(".finish button");
        see("settings", "$('.done') && $('.masthead .name').textContent === 'Fonoteca del Valle'");
        for (String page : List.of(
                "settings/pages", "settings/pages?name=conditions", "settings/sets", "harvests", "people", "status")) {
            open("/desk/" + page);
            see(page.replaceAll("\\W", "-"), "$('h1')");
        }
    }

    private void importsHerSheet() throws IOException {
        Path sheet = Files.writeString(folder.resolve("inventario.csv"), """
        Cinta;Nombre de la pieza;Pueblo;Cuándo;Norte;Este;Apunte;Permiso;Aviso
        V-1;Canto de siembra;Tinta;junio de 1975;-14,15;-71,41;;libre;Las cantoras han fallecido.
        V-2;Relato del cóndor;Sicuani;hacia la cosecha;-14,27;-71,23;;solo ficha;
        V-3;Despedida;Tinta;1976;-14,15;-71,41;Lo guarda la sobrina;reservado;
        """);
        open("/desk/imports");
        browser.find(".upload input").sendKeys(sheet.toString());
        browser.until("$('.mapping')");
        Map.of(
                        "Cinta",
                        "Código",
                        "Nombre de la pieza",
                        "Título",
                        "Pueblo",
                        "Lugar",
                        "Cuándo",
                        Fields.RECORDED.label("es"),
                        "Apunte",
                        "Nota interna",
                        "Permiso",
                        "Acceso",
                        "Aviso",
                        "Aviso antes de escuchar")
                .forEach((column, field) -> browser.find(".column:has([value='" + column + "']) [name=other]")
                        .sendKeys(field));
        browser.click("option[value='Norte=coordinates.latitude']");
        browser.click("option[value='Este=coordinates.longitude']");
        type("collection", "VALLE");
        see("columns", "$('.mapping')");
        browser.click(".mapping button");
        see("dry-run", "$('.phrases')");
        for (String phrase : List.of("libre=open", "solo ficha=metadata", "reservado=closed")) {
            browser.driver
                    .findElements(By.cssSelector(".phrases [value='" + phrase + "']"))
                    .forEach(WebElement::click);
        }
        browser.click(".phrases button");
        see("dry-run-again", "!$('.phrases') && $('.preview') && $('.remarks')");
        browser.click("[name=as-of]");
        see("imported", "$('.done') && $('.figures b').textContent === '4'");
    }

    private void attachesRecordings() throws IOException {
        browser.click(".actions a[href$='/desk/files']");
        browser.until("$('.upload input')");
        List<String> tapes = new ArrayList<>();
        for (int tape = 1; tape <= 2; tape++) {
            tapes.add(Programs.ffmpeg("-f lavfi -i sine=d=7:f=" + 220 * tape, folder.resolve("V-" + tape + ".wav"))
                    .toString());
        }
        browser.find(".upload input").sendKeys(String.join("\n", tapes));
        see("files", "$('main table')");
        browser.click("main form:not(.alone) button");
        see("files-added", "$('.done')");
    }

    private void findsAClosedRecord() throws IOException {
        open("/desk");
        type("q", "sobrina", Keys.ENTER);
        see(
                "search",
                "$('.excerpt mark') && $('.called').textContent.trim() === 'Despedida' && $('.records [data-state=closed]')");
    }

    private void closesAPassage() throws IOException {
        open("/desk/records/V-1");
        browser.until("media.readyState && $('.mark')");
        browser.click(".fresh summary");
        browser.find(".fresh [name=start]").clear();
        type("start", "0:01");
        type("end", "0:02");
        browser.click("[name=close]");
        type("title", "Un nombre", Keys.ENTER);
        see("passage", "$('.withheld li') && $('.done button')");
        open("/desk/history");
        see("history", "$('.edits').textContent.includes('Un nombre')");
    }

    private void grantsARequest() throws IOException {
        Set<Cookie> archivist = browser.driver.manage().getCookies();
        browser.driver.manage().deleteAllCookies();
        open("/records/V-1");
        browser.until("media.readyState && !$('.controls').hidden");
        browser.click(".play");
        see("notice", "$('dialog[open]').textContent.includes('han fallecido') && media.paused");
        browser.click("dialog [value=yes]");
        browser.until("media.ended");
        open("/records/V-2");
        browser.click(".ask a");
        browser.until("$('.request')");
        type("name", "Inés Quispe");
        type("email", "ines@example.org");
        type("purpose", "Quiero oír a mi abuela.");
        browser.click("[name=accept]");
        see("request", "$('.request')");
        browser.click(".request button");
        see("request-sent", "$('.done')");

        archivist.forEach(browser.driver.manage()::addCookie);
        open("/desk");
        see("dashboard", "$('.needs a[href$=requests]')");
        browser.click(".needs a[href$=requests]");
        see("queue", "$('.requests a')");
        browser.click(".requests a");
        type("consulted", "Su tía está de acuerdo.");
        see("decision", "$('[name=grant]')");
        browser.click("[name=grant]");
        see("granted", "$('.secret')");
        String link = browser.find(".secret").getText();

        browser.driver.manage().deleteAllCookies();
        browser.driver.get(link);
        see("reading-room", "location.pathname === '/desk/records/V-2' && media.readyState");
        archivist.forEach(browser.driver.manage()::addCookie);
    }

    private void mendsAReadinessFault() throws IOException {
        open("/desk/readiness");
        browser.until("$('[data-cause=no-licence]')");
        browser.click("[data-cause=no-licence] summary");
        see("readiness", "$('.mend')");
        browser.click("[data-cause=no-licence] .mend");
        see("form", "$('.record .help')");
        type("f.license", "http://creativecommons.org/licenses/by-nc/4.0/", Keys.ENTER);
        browser.until("$('.done')");
        open("/desk/readiness");
        browser.until("$('.findings') && !$('[data-cause=no-licence]')");
    }

    private void makesABackupAndReadsTheUsage() throws IOException {
        open("/desk/backups");
        browser.click(".backup button");
        see("backups", "$('.backups a')");
        open("/desk/usage");
        see(
                "usage",
                "$('[data-kind=play] b').textContent === '1' && $('[data-kind=view] b').textContent === '2' && $('.ranking')");
    }
}
