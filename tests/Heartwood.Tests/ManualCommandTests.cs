using System.Text.RegularExpressions;
using Heartwood.Formats.Sit;
using Heartwood.Tests.Cli;
using Heartwood.Tests.Formats.Tables;
using Heartwood.Tests.Support;

namespace Heartwood.Tests;

/// <summary>Every command that the manual shows is run, a page at a time, in a folder of made-up files of the names that it uses.</summary>
public sealed class ManualCommandTests : IDisposable
{
    private const string Trees = "stand,species,dbh_cm,trees_per_ha,site_index_m,variant\nridge,PSME,35,300,33,NWO\nridge,TSHE,8,500,33,NWO";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages => [.. ManualTests.Pages.Where(page => CommandsOf(page).Count > 0).Select(page => Path.GetRelativePath(Repository.Root, page))];

    public void Dispose() => scratch.Dispose();

    /// <summary>The words after heartwood. A line with brackets shows a form, and is no command.</summary>
    private static List<string[]> CommandsOf(string page) =>
    [
        .. from block in Regex.Matches(File.ReadAllText(page), "```sh\n(.*?)```", RegexOptions.Singleline)
           from line in block.Groups[1].Value.Replace("\\\n", "").Split('\n')
           where line.StartsWith("heartwood ", StringComparison.Ordinal) && !line.Contains('[')
           select Regex.Matches(line.Split(" > ")[0], "\"([^\"]*)\"|(\\S+)").Skip(1).Select(word => word.Groups[1].Value + word.Groups[2].Value).ToArray(),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_shown_runs(string page)
    {
        foreach (string[] command in CommandsOf(Path.Combine(Repository.Root, page)))
        {
            Array.ForEach(command, word => Provide(word, command[0]));
            bool IsPath(string word, int place) => Path.Exists(scratch[word]) || command[place - 1] == "--out" || (command[0], place) == ("example", 2);
            var run = Invocation.Of([command[0], .. command.Index().Skip(1).Select(word => IsPath(word.Item, word.Index) ? scratch[word.Item] : word.Item)]);
            Assert.True(run.ExitCode == 0, $"{string.Join(' ', command)}\n{run.Error}");
        }
    }

    private void Copy(string folder, string pattern = "*", string to = "")
    {
        foreach (string file in Directory.GetFiles(folder, pattern))
        {
            scratch.Write(Path.Combine(to, Path.GetFileName(file)), File.ReadAllBytes(file));
        }
    }

    private void Provide(string name, string command)
    {
        string Example(string path) => Path.Combine(Repository.Root, "examples", path);
        Action make = name switch
        {
            "trees.csv" or "TREES" => () => scratch.Write(name, Trees),
            "stands.csv" => () => scratch.Write(name, "stand,fire_interval_years\nridge,60"),
            "FVS_Data.db" => () => File.Move(scratch.Database(("FVS_StandInit", "Stand_ID,Variant,Site_Index\nA,oc,100"), ("FVS_TreeInit", "Stand_ID,Species,DBH,Tree_Count\nA,DF,14,5")), scratch[name], overwrite: true),
            "cruise.xlsx" => () => File.Move(scratch.Workbook(("cruise", "plot,species,dbh_in,count,baf\n1,DF,20,4,40\n2,PP,14,3,40")), scratch[name], overwrite: true),
            "tables.xlsx" => () => File.Move(scratch.Workbook([.. new MadeUpProject().Tables().Select(table => ($"sit_{table.Name}", table.Csv))]), scratch[name], overwrite: true),
            "sit_config.json" => () => new SitWriter(new MadeUpProject().Read().Project).Files().ToList().ForEach(file => scratch.Write(Path.GetFileName(file.Name), file.Bytes())),
            "cbm_defaults.db" => () => Copy(Repository.Reference("cbm"), name),
            "yield.csv" => () => scratch.Write(name, "age,volume_m3_ha\n20,15\n40,70\n60,130\n80,175\n100,200\n140,225"),
            "model.pri" => () => Array.ForEach(Directory.GetFiles(Example("estate"), "boreal.*"), file => scratch.Write(file.EndsWith(".pri", StringComparison.Ordinal) ? name : Path.GetFileName(file), File.ReadAllBytes(file))),
            "areas.csv" => () => Copy(Example("estate-carbon"), "*.csv"),
            "fires.csv" => () => scratch.Write(name, "spread_m_min,length_to_width,report_time_min,tactic\n4,2.5,30,head"),
            "crews.csv" => () => scratch.Write(name, File.ReadAllBytes(Example("fire-contain/resources.csv"))),
            "weather.csv" => () => Copy(Example("fire-weather"), name),
            "species.csv" => () => scratch.Write(name, string.Join('\n', File.ReadLines(Example("selection/species.csv")).Where(line => !line.StartsWith("oak", StringComparison.Ordinal)))),
            "stands.geojson" => () => scratch.Write(name, """
                {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:3005"}},"features":[{"type":"Feature","properties":{"PROJ_AGE":90,"AU":"pine","THLB":0.8},
                "geometry":{"type":"Polygon","coordinates":[[[1000000,500000],[1002000,500000],[1002000,502000],[1000000,502000],[1000000,500000]]]}}]}
                """),
            "units.csv" => () => _ = new MadeUpLandscape(scratch) { Units = "analysis_unit,species,min_harvest_age\npine,Softwood forest type,50" }.Options,
            "stands.shp" => () => Copy(Repository.Reference("landscape/tsa24_clipped"), "stands.*"),
            "model" => () => Copy(Repository.Reference("estate/tsa24_clipped/model"), to: name),
            "study.toml" => () => scratch.Write(name, $"command = 'stand'\ninput = '{scratch.Write("t.csv", Invocation.Trees)}'\nfire_interval = 50\nyears = 50"),
            "logged.csv" or "protected.csv" => () => scratch.Write(name, MadeUpLedger.Csv(MadeUpLedger.Of(name, [name.Length, 5]))),
            "result" when command == "credits" => () => scratch.Write("result/ledger.csv", MadeUpLedger.Csv(MadeUpLedger.Of("a", [1, 2]), MadeUpLedger.Of("b", [3, 4]))),
            _ => null,
        };
        make?.Invoke();
    }
}
