using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;
using Parquet;
using Parquet.Schema;

namespace Heartwood.Formats.Results;

/// <summary>records.parquet: each record's state and pools, written as the years are run.</summary>
internal sealed class RecordDetail : IDisposable
{
    public const string Name = "records.parquet";

    private const int GroupRows = 1 << 17;

    private readonly List<(DataField Field, Func<ParquetRowGroupWriter, int, int, Task> Write)> columns = [];
    private readonly ParquetWriter writer;
    private BudgetRun run = null!;
    private int year;

    public RecordDetail(BudgetProject project, Stream stream)
    {
        int CohortOf(int record) => run.Records[record].Cohort;
        InventoryRecord OriginOf(int record) => project.Inventory[run.Records[record].Origin];
        void AddState(string name, Func<CohortState, int> value) => Add(name, record => value(run.Cohorts[CohortOf(record)]));

        Add("timestep", _ => year);
        Add("record", record => record + 1);
        Add("inventory_row", record => OriginOf(record).Line);
        Add("inventory_id", record => OriginOf(record).Id);
        Add("spatial_reference", record => OriginOf(record).SpatialReference);
        Add("spatial_unit", record => run.Cohorts.UnitOf(CohortOf(record)).Id);
        Add("area_ha", record => run.Records[record].AreaHa);
        AddState("age", state => state.Age);
        AddState("last_disturbance_type", state => state.LastDisturbance.Number);
        AddState("time_since_last_disturbance", state => state.YearsSinceDisturbance);
        AddState("time_since_land_class_change", state => state.YearsInLandClass);
        AddState("growth_enabled", state => state.Grew ? 1 : 0);
        AddState("enabled", state => state.IsSimulated ? 1 : 0);
        AddState("land_class", state => state.LandClass.Id);
        AddState("regeneration_delay", state => state.RegenerationDelay);
        foreach (var pool in Enum.GetValues<Pool>()[1..])
        {
            Add($"{pool}_t_c_ha", record => run.Cohorts[CohortOf(record), pool]);
        }
        foreach (var (index, classifier) in project.Classifiers.Index())
        {
            var field = new DataField<string>(BudgetTables.HeadingOf(classifier.Name, columns.Select(column => column.Field.Name)));
            string CodeOf(int record) => classifier.Values[run.Strata[run.Cohorts[CohortOf(record)].Stratum][index]].Code;
            columns.Add((field, (group, first, count) => group.WriteAsync(field, Enumerable.Range(first, count).Select(CodeOf).ToArray())));
        }
        writer = ParquetWriter.CreateAsync(new ParquetSchema(columns.Select(column => column.Field)), stream).GetAwaiter().GetResult();
    }

    public void Write(int timestep, BudgetRun state)
    {
        (year, run) = (timestep, state);
        for (int first = 0; first < run.Records.Count; first += GroupRows)
        {
            using var group = writer.CreateRowGroup();
            columns.ForEach(column => column.Write(group, first, Math.Min(GroupRows, run.Records.Count - first)).GetAwaiter().GetResult());
        }
    }

    public void Dispose() => writer.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private void Add<T>(string name, Func<int, T> value)
        where T : struct
    {
        var field = new DataField<T>(name);
        columns.Add((field, (group, first, count) => group.WriteAsync<T>(field, Enumerable.Range(first, count).Select(value).ToArray().AsMemory())));
    }
}
