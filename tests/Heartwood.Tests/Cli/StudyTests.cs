using System.Security.Cryptography;
using Heartwood.Cli.Commands;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class StudyTests : IDisposable
{
    /// <summary>Windy enough, and with enough kinds of fuel, that every setting below matters.</summary>
    private static readonly string[] Base =
        ["fire_interval=25", "years=30", "objective=npv", "stand=ladder", "moderate_wind=36", "fuel=closed-undisturbed-large:TU3", "no_report=true", "actions=5,60"];

    private readonly Scratch scratch = new();

    public StudyTests()
    {
        scratch.Write("project/trees.csv", Invocation.Trees);
        scratch.Write("project/study.toml", "command = 'stand'\r\ninput = '.\\trees.csv'\r\n");
    }

    public static TheoryData<string> Changes =>
    [
        "site_index=35", "variant=swo", "fire_interval=none", "objective=carbon", "years=40", "stage_years=15", "actions=[10, 20]", "minimum_sdi=900",
        "severe_share=0.5", "moderate_conditional_share=1", "severe_conditional_share=0", "slope=70", "fuel_matrix=thesis", "fuel=closed-thinned-large:SH5",
        "fire_emission=0.3", "regeneration=0", "initial_dead_wood=50", "dead_wood_decay=0.1", "utilisation=0.4", "product_decay=0.05",
        "timber_price=80", "entry_cost=100", "carbon_price_t_c=20", "discount_rate=0.06", "worthwhile_npv=1e8", "wind_limit=true",
        .. from weather in new[] { "moderate", "severe" }
           from change in new[] { "wind=5", "wind_heading=90", "temperature=10", "moisture_1h=9", "moisture_10h=12", "moisture_100h=15", "moisture_herb=110", "moisture_woody=150", "moisture_foliar=250" }
           select $"{weather}_{change}",
    ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_setting_changes_the_result_and_the_saved_study_repeats_it(string change)
    {
        string[] standing = [.. Base.Where(setting => setting.Split('=')[0] != change.Split('=')[0])];
        string[] needed = change.StartsWith("wind_limit", StringComparison.Ordinal) ? ["fuel=closed-thinned-large:FM1,closed-undisturbed-large:FM1,closed-undisturbed-medium:FM1", "severe_wind=200", "severe_conditional_share=0"] : [];
        Run("project/study.toml", "before", [.. Base, .. needed]);
        Run("project/study.toml", "after", [.. standing, .. needed, change]);
        Run("after/study.toml", "again");
        Assert.NotEqual(File.ReadAllText(scratch["before/summary.csv"]), File.ReadAllText(scratch["after/summary.csv"]));
        Assert.Equal(Invocation.Contents(scratch["after"], "*.csv"), Invocation.Contents(scratch["again"], "*.csv"));
    }

    [Fact]
    public void A_saved_study_holds_every_setting_and_warns_when_an_input_has_changed()
    {
        Run("project/study.toml", "out", Base);
        string saved = File.ReadAllText(scratch["out/study.toml"]);
        Assert.All(new StandCommand().Settings.Where(entry => entry.Setting.IsSaved), entry => Assert.Matches($"(?m)^(# )?{entry.Setting.Key} (=|is not set)", saved));
        Assert.Contains("\nformat = 1\n", saved);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch["project/trees.csv"]))), saved);
        Assert.DoesNotContain("has changed", Run("out/study.toml", "again").Error);

        File.AppendAllText(scratch["project/trees.csv"], "\n");
        Assert.Contains("trees.csv has changed since", Run("out/study.toml", "again", "quiet=true").Error);
    }

    [Theory]
    [InlineData("project", "moved/result/study.toml", false)]
    [InlineData("project/result", "moved/study.toml", true)]
    public void A_saved_study_finds_its_input_after_a_move_with_it_or_without(string moved, string study, bool isLeftBehind)
    {
        Run("project/study.toml", "project/result", Base);
        var tables = Invocation.Contents(scratch["project/result"], "*.csv");
        Directory.Move(scratch[moved], scratch["moved"]);
        Run(study, "again");
        var again = Invocation.Contents(scratch["again"], "*.csv");
        Assert.Equal(isLeftBehind, again["warnings.csv"].Contains("read from where it was saved", StringComparison.Ordinal));
        again["warnings.csv"] = string.Join('\n', again["warnings.csv"].Split('\n').Where(line => !line.Contains("read from where it was saved", StringComparison.Ordinal)));
        Assert.Equal(tables, again);
    }

    [Fact]
    public void An_edited_study_is_not_overwritten_by_its_own_result()
    {
        Run("project/study.toml", "out", Base);
        File.AppendAllText(scratch["out/study.toml"], "# mine");
        Assert.Contains("choose another --out folder", Invocation.Of("run", scratch["out/study.toml"], "--out", scratch["out"]).Error);
        Assert.EndsWith("# mine", File.ReadAllText(scratch["out/study.toml"]));
    }

    [Fact]
    public void A_windows_path_in_double_quotes_still_leads_to_its_file()
    {
        scratch.Write("windows.toml", "\uFEFFcommand = \"grow\"\ninput = \"project\\trees.csv\"\nthin = \"20:30\"");
        Run("windows.toml", "out");
        Assert.Equal(2, CsvRow.Read(scratch["out/growth.csv"]).Count(row => row["cut_volume_m3_ha"] > 0));
    }

    private Invocation Run(string study, string folder, params string[] changes) =>
        Invocation.Done(["run", scratch[study], .. changes.SelectMany(change => new[] { "--set", change }), "--out", scratch[folder]]);
}
