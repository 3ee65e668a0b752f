using Heartwood.Science.Carbon;
using Heartwood.Science.Products;

namespace Heartwood.Formats.Results;

/// <summary>The tables that every run of the carbon engine writes alike.</summary>
internal static class CarbonTables
{
    public const string PoolsName = "pools.csv", FluxesName = "fluxes.csv", ProductsName = "products.csv", AgesName = "age_classes.csv";

    /// <summary>With libcbm's names.</summary>
    public static CsvTable<CarbonYear> Pools { get; } = Columns(Enum.GetNames<Pool>(), (year, i) => year[(Pool)i]);

    public static CsvTable<CarbonYear> Fluxes { get; } = Columns(CarbonYear.FluxNames, (year, i) => year.Fluxes[i]);

    /// <summary>The five pools of the IPCC, and the balances of the forest itself.</summary>
    public static CsvTable<CarbonYear> Indicators(WarmingPotentials potentials)
    {
        var table = new CsvTable<CarbonYear>("") { { "area_ha", year => year.AreaHa } };
        foreach (var pools in PoolSet.Ipcc.Append(PoolSet.Ecosystem))
        {
            table.Add($"{pools.Name.ToLowerInvariant().Replace(' ', '_')}_t_c", year => year[pools]);
        }
        table.Add(
            new CsvTable<CarbonYear>("")
            {
                { "npp_t_c", year => year.NppTC },
                { "decay_t_c", year => year.DecayTC },
                { "nep_t_c", year => year.NepTC },
                { "disturbance_emission_t_c", year => year.DisturbanceEmissionTC },
                { "harvest_t_c", year => year.HarvestTC },
                { "nbp_t_c", year => year.NbpTC },
                { "harvest_m3", year => year.HarvestM3 },
                { "co2_t_co2e", year => potentials.Of(year).CarbonDioxideT },
                { "ch4_t_co2e", year => potentials.Of(year).MethaneTCO2e },
                { "n2o_t_co2e", year => potentials.Of(year).NitrousOxideTCO2e },
                { "forest_t_co2e", year => potentials.Of(year).TotalTCO2e },
            },
            year => year);
        return table;
    }

    /// <summary>A row for each year, from 0.</summary>
    public static ResultFile ByYear<TRow>(string name, CsvTable<TRow> columns, IEnumerable<TRow> years) =>
        new CsvTable<(int Year, TRow Row)>(name) { { "timestep", row => row.Year }, { columns, row => row.Row } }.Of(years.Index());

    public static ResultFile Products(ProductModel model, IEnumerable<ProductYear> years)
    {
        var table = new CsvTable<ProductYear>("")
        {
            { "in_use_t_c", year => year.InUseTC }, { "landfill_t_c", year => year.LandfillTC }, { "emitted_t_c", year => year.EmittedTC }, { "methane_t_c", year => year.MethaneTC },
        };
        foreach (var (index, kind) in model.Classes.Index())
        {
            table.Add($"in_use_{kind.Name}_t_c", year => year.InUseByClassTC[index]);
        }
        return ByYear(ProductsName, table, years);
    }

    public static ResultFile Ages(IEnumerable<AgeStructure> surveys) => new CsvTable<(int Year, int Class, double AreaHa)>(AgesName)
    {
        { "timestep", row => row.Year },
        { "first_age", row => row.Class * AgeStructure.ClassYears },
        { "last_age", row => (row.Class + 1) * AgeStructure.ClassYears - 1 },
        { "area_ha", row => row.AreaHa },
    }.Of(surveys.SelectMany(survey => survey.AreasHa.Select((area, ageClass) => (survey.Year, ageClass, area))));

    private static CsvTable<CarbonYear> Columns(IReadOnlyList<string> names, Func<CarbonYear, int, double> value)
    {
        var table = new CsvTable<CarbonYear>("");
        foreach (var (index, name) in names.Index())
        {
            table.Add(name, year => value(year, index));
        }
        return table;
    }
}
