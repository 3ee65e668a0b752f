using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

/// <summary>The forms that users have, from file to summary.csv, against the plain form.</summary>
public sealed class ReferencePlansTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("fvs/FVS_Data.db", "blm-", false)]
    [InlineData("cruise/roseburg_cruise.csv", "blm-", true)]
    [InlineData("fvs/treefiles", "idb-", true)]
    [InlineData("fia/OR_TREE.csv", "idb-", false)]
    public void A_form_gives_the_plain_forms_plan(string input, string prefix, bool lacksSiteIndex)
    {
        var lines = File.ReadAllLines(Repository.Reference("stands/stands.csv"));
        string[] names = [.. lines.Select(line => line.Split(',')[0]).Where(name => name.StartsWith(prefix, StringComparison.Ordinal))];
        string sites = scratch.Write("sites.csv", string.Join('\n', lines).Replace(prefix, ""));
        var plain = Summary("stands/trees.csv", ["--stands", Repository.Reference("stands/stands.csv"), "--stand", .. names]);
        var form = Summary($"stands/{input}", lacksSiteIndex ? ["--stands", sites] : []).ToDictionary(row => prefix + row.Text("stand"));

        Assert.Equal(names.Order(), form.Keys.Order());
        var agreement = new Agreement(relative: 1e-4);
        foreach (var row in plain)
        {
            Array.ForEach(["never_thin", "optimum", "first_action_pct", "p5_t_c_ha"], column => agreement.Check(row, column, form[row.Text("stand")][column]));
        }

        agreement.Conclude();
    }

    private List<CsvRow> Summary(string input, string[] flags)
    {
        Invocation.Done(["stand", Repository.Reference(input), .. flags, "--fire-interval", "80", "--no-report", "--out", scratch["out"]]);
        return CsvRow.Read(scratch["out/summary.csv"]);
    }
}
