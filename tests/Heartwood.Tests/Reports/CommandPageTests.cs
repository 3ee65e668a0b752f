using Heartwood.Tests.Cli;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Reports;

/// <summary>The pages that only the command line makes.</summary>
public sealed class CommandPageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Hostile = "<img/src=x/onerror=alert(1)>";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("fire", "", 4, "mown-understory")]
    [InlineData("fire", "--units us", 4, "chains/h")]
    [InlineData("fire", "--set fuel_model=GR2 wind_6m_km_h=10", 0, "The fire spreads at 4.66 m/min")]
    [InlineData("fire-contain", "", 4, "Crews contain 18 of the 26 fires.")]
    [InlineData("fire-weather", "", 2, "Jun")]
    [InlineData("basal-area", "", 4, "15.1")]
    [InlineData("basal-area", "--set sweep=fire_interval=20,50,none", 3, "between 50 and none")]
    [InlineData("suppression", "--set years=30", 6, "1,207 m below")]
    [InlineData("suppression", "--set years=30 model=thesis compare_roads=false", 4, "overstate carbon")]
    [InlineData("budget", "", 7, "Wood products")]
    [InlineData("budget", "--set years=0 units=us", 1, "After spin-up")]
    [InlineData("rotation", "", 12, "at 110 years at $20")]
    [InlineData("rotation", "--set species=Lodgepole_pine spatial_unit=42 fire_interval=150 carbon_price=15 age=60 units=us", 6, "from CBM-CFS3")]
    [InlineData("rotation", "--set carbon_price=30 pools=ecosystem sweep=discount_rate=0.02,0.05", 3, "discount_rate")]
    [InlineData("selection", "", 7, "the economic floor")]
    [InlineData("selection", "--set forest_class=nature-reserve units=us", 7, "Do not cut.")]
    [InlineData("estate", "--set periods=8 replicates=2 cut=50000,190000,400000 fire_cycle=50,75,100,125,150,200,300,none", 4, "The IPCC default")]
    [InlineData("estate", "--set cut=max fire_cycle=100 replicates=2 salvage=0.3 units=us", 7, "Binds in periods")]
    [InlineData("estate-carbon", "--set frontier=3", 6, "a tonne of CO₂")]
    [InlineData("estate-carbon", "--set frontier=0 objective=value carbon_price=60", 7, "Replayed in the full engine")]
    [InlineData("landscape", "--set years=30 cut=400000 units=us", 12, "This landscape is made up")]
    [InlineData("land-use-plan", "--set years=30 flow_years=60", 11, "Carbon against baseline")]
    [InlineData("landscape-fire", "--set years=10 replicates=3", 16, "Chance of burning")]
    [InlineData("credits", "", 3, "not an issuance")]
    public async Task An_examples_page_draws_its_charts_and_fits_a_phone_and_paper_with_no_message_or_request(string example, string flags, int charts, string words)
    {
        Invocation.Done("example", example, scratch["example"]);
        Invocation.Done(["run", scratch["example/study.toml"], .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--out", scratch["out"]]);
        await Check(charts, words);
    }

    [Fact]
    public async Task A_name_stays_text_on_the_tiles_of_a_sweep()
    {
        Invocation.Done("stand", scratch.Write("trees.csv", Invocation.Trees.Replace("ladder", Hostile)), "--years", "20", "--sweep", "fire_interval=10,none", "--out", scratch["out"]);
        await Check(2, Hostile, ".ytick");
    }

    [Fact]
    public async Task A_name_stays_text_in_a_table_of_cases()
    {
        Invocation.Done("fire", "surface", scratch.Write("cases.csv", $"case,fuel_model,moisture_1h_pct,wind_6m_km_h\n{Hostile},FM1,6,20\nb,FM3,6,20"), "--out", scratch["out"]);
        await Check(1, Hostile);
    }

    [Fact]
    public async Task A_name_stays_text_in_a_budget()
    {
        var project = new MadeUpProject { Types = $"FIRE,Wildfire\nDeforestation,{Hostile}", Events = MadeUpProject.Event("?,?", 3, 'A', 11, "Deforestation", 1) };
        Invocation.Done("budget", (project with { Classifiers = project.Classifiers.Replace("Site", Hostile) }).Write(scratch), "--spatial-unit", "28", "--by", Hostile, "--out", scratch["out"]);
        await Check(8, Hostile, ".legend");
    }

    [Fact]
    public async Task A_name_stays_text_in_an_estate()
    {
        Invocation.Done("estate", new MadeUpEstate { Landscape = $"*THEME\npine\n{Hostile}", Outputs = "*OUTPUT cut(_TH1)\n*SOURCE fell vol" }.Write(scratch), "--even-flow", "5", "--out", scratch["out"]);
        await Check(7, Hostile);
    }

    [Fact]
    public async Task A_name_stays_text_in_a_landscape()
    {
        var land = new MadeUpLandscape(scratch);
        string zones = $"{land.Grid("z.asc", (x, _) => x / 20)}#{scratch.Write("z.csv", $"value,name\n0,{Hostile}\n1,b")}";
        Invocation.Done([.. land.Arguments, "--management-unit", zones, "--years", "10", "--constraints", scratch.Write("c.csv", $"name,layer,kind,age,share\n{Hostile},{zones},min_old,80,0.2")]);
        await Check(11, Hostile);
    }

    private async Task Check(int charts, string words, string within = "main")
    {
        await using var report = await chromium.Open(File.ReadAllText(scratch["out/report.html"]), width: 390);
        Assert.Equal(charts, await report.Count(".chart:has(.trace path)"));
        Assert.Contains(await report.Page.EvaluateFunctionAsync<string[]>("within => [...document.querySelectorAll(within)].map(part => part.textContent)", within), text => text.Contains(words));
        Assert.Equal(0, await report.Page.EvaluateExpressionAsync<int>("document.images.length"));
        Assert.Equal(390, await report.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(await report.Page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll(".xtick + .xtick > text:not([transform*=rotate])")]
                .filter(label => label.style.display !== "none" && label.getBoundingClientRect().left < label.parentNode.previousSibling.getBoundingClientRect().right).map(label => label.textContent)
            """));

        // A4, less the page's margins.
        await report.Page.SetViewportAsync(new() { Width = 688, Height = 1000 });
        await report.Page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        Assert.Empty(await report.Page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll(".scroll:has(table)")].filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.ariaLabel)
            """));
        Assert.Empty(report.Faults);
    }
}
