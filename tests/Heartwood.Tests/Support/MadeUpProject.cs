using Heartwood.Formats.Sit;
using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Tests.Support;

/// <summary>A small project for the built-in parameters. Each table is its rows, without headings.</summary>
internal sealed record MadeUpProject
{
    public const string Pine = "0,0,30,90,150,190,215,230,238,240,240", Aspen = "0,10,60,120,160,175,170,150,120,90,70";

    public string Classifiers { get; init; } = "1,_CLASSIFIER,Species\n1,PJ,Jack pine\n1,AT,Trembling aspen\n2,_CLASSIFIER,Site\n2,good,Good\n2,poor,Poor";

    public string Types { get; init; } = "FIRE,Wildfire\nCUT,Clearcut harvesting without salvage\nTHIN,30% commercial thinning\nROAD,Deforestation";

    public string Inventory { get; init; } = Stand("PJ,good", 80, 10);

    public string Yield { get; init; } = $"PJ,?,PJ,{Pine}\nAT,?,AT,{Aspen}";

    /// <summary>Null for no file.</summary>
    public string Events { get; init; }

    public string Transitions { get; init; }

    public static string Stand(string classifiers, int age, double area) => FormattableString.Invariant($"{classifiers},FALSE,{age},{area:R},0,0,FIRE,FIRE\n");

    public static string Event(string classifiers, int sort, char kind, double target, string type, int year, int leastAge = -1, double efficiency = 1) =>
        FormattableString.Invariant($"{classifiers},FALSE,{leastAge},-1,{leastAge},-1{string.Concat(Enumerable.Repeat(",-1", 21))},{efficiency},{sort},{kind},{target:R},{type},{year}\n");

    public static string Transition(string from, string type, string to, int delay = 0, double percent = 100, int leastAge = -1) =>
        FormattableString.Invariant($"{from},FALSE,{leastAge},-1,{leastAge},-1,{type},{to},{delay},-1,{percent}\n");

    /// <summary>Each table's name and text, with headings that say nothing.</summary>
    public IEnumerable<(string Name, string Csv)> Tables() =>
        from table in new (string Name, int Width, string Rows)[]
        {
            ("classifiers", 3, Classifiers), ("disturbance_types", 2, Types), ("age_classes", 2, string.Join('\n', Enumerable.Range(0, 11).Select(i => $"C{i},{(i == 0 ? 0 : 15)}"))),
            ("inventory", 9, Inventory), ("yield", 14, Yield), ("events", 34, Events), ("transitions", 13, Transitions),
        }
        where table.Rows is not null
        select (table.Name, string.Join(',', Enumerable.Range(1, table.Width).Select(i => $"V{i}")) + "\n" + table.Rows.TrimEnd('\n'));

    /// <summary>Writes a bare folder, and returns its path.</summary>
    public string Write(Scratch scratch)
    {
        foreach (var (name, csv) in Tables())
        {
            scratch.Write($"project/{name}.csv", csv);
        }
        return scratch["project"];
    }

    public SitInput Read()
    {
        using var scratch = new Scratch();
        return SitReader.Read(Write(scratch), new() { SpatialUnit = "28" });
    }

    public BudgetResult Run(int years, BudgetProblem problem = null) => CarbonBudget.Run(Read().Project, (problem ?? new()) with { Years = years }, null, TestContext.Current.CancellationToken);

    /// <summary>Each record at the end of a year.</summary>
    public List<(double AreaHa, CohortState State, int[] Stratum, double[] Pools)> Records(int year, BudgetProblem problem = null)
    {
        List<(double, CohortState, int[], double[])> records = [];
        void Observe(int now, BudgetRun run) => records.AddRange(
            from record in Enumerable.Range(0, now == year ? run.Records.Count : 0)
            let cohort = run.Records[record].Cohort
            select (run.Records[record].AreaHa, run.Cohorts[cohort], run.Strata[run.Cohorts[cohort].Stratum], Enum.GetValues<Pool>().Select(pool => run.Cohorts[cohort, pool]).ToArray()));
        CarbonBudget.Run(Read().Project, (problem ?? new()) with { Years = year }, Observe, null, TestContext.Current.CancellationToken);
        return records;
    }
}
