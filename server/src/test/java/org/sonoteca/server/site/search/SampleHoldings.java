package org.sonoteca.server.site.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;

/** An invented catalogue in several scripts. */
public final class SampleHoldings {
    private SampleHoldings() {}

    public static TestArchive in(Path folder) throws IOException {
        Programs.ffmpeg("-f lavfi -i sine=d=3", folder.resolve("tone.wav"));
        Files.writeString(folder.resolve("said.srt"), "1\n00:00:01,500 --> 00:00:02,500\nthe heron stood still\n");
        TestArchive site = new TestArchive(folder, Map.of());
        site.save("""
                code,level,parent,title,access,collector,license
                F,fonds,,Sahel and Andes,open,"Vidal, Rosa",https://creativecommons.org/licenses/by/4.0/
                A,collection,F,Village days,,,
                B,collection,F,Highlands,,"Tapia, Leo",
                """);
        site.save("""
                code,parent,title,recorded,place,country,coordinates,language,ethnic_group,genre,instrument,vernacular_instrument,performer,duration,area0,media
                A-1,A,Berceuse de l’été,[198-?],"Kaya, Haute-Volta",,,mos,Mossi,lullaby,lute,kundé,"Zongo, Awa|Kaboré, Issa",1:00,Music (performed) : audio,tone.wav|said.srt
                A-2,A,Work song at the well,1975-03-21,Dori,BF,"14.03, -0.03",ful|fra,Peul,work song,flute|drum,,"Zongo, Awa",2:00,Music (performed) : audio,
                A-10,A,A song about work,1992,Dori,BF,,fra,,tale,,,,,Spoken word : audio,
                B-1,B,الأُغْنِيَة الشعبية في القرية,1968/1972,Fes,MA,,ara,,,lute,ud,,,,
                B-2,B,雲南民歌與舞蹈,2004,Lijiang,CN,,zho,,,,,,,,
                B-3,B,"<b>=1+1</b> & ""x"" {50%}",,Cusco,PE,,quz,,lullaby,,,,,,
                """);
        site.save("""
                code,level,parent,title,start,end,access,opens,media,issued,publication_status,nature,carrier_type,medium,description
                A-1a,segment,A-1,Opening call,0:01,0:02,,,,,,,,,
                B-4,item,B,=SUM(A1),,,metadata,2040,tone.wav,1999,Editado,Studio,audio disc,,Two harps.
                B-5,item,B,Harvest,,,,,,,Inédito,Field,,Wax cylinder,
                """);
        site.convert();
        site.awaitGraph();
        return site;
    }
}
