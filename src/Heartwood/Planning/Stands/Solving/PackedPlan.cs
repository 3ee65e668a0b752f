using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>A stand's plan as a part of a batch. The stand and the problem are left out, since whoever unpacks it has them.</summary>
internal static class PackedPlan
{
    /// <summary>The sample is a part of its own, so that a batch need not hold those of all its stands.</summary>
    public static void Keep(Parts parts, string name, StandPlan plan)
    {
        var sample = plan.Sample();
        parts.Keep($"{name}-sample", Parts.Pack(writer =>
        {
            writer.WriteAll(sample.Places);
            writer.WriteAll(sample.NeverThin);
            writer.WriteAll(sample.Optimum);
        }));
        parts.Keep(name, Parts.Pack(writer => Write(writer, plan)));
    }

    public static StandPlan Read(Parts parts, string name, Stand stand, StandProblem problem) => Parts.Unpack(parts.Read(name), reader => new StandPlan(
        stand,
        problem,
        ReadOutcome(reader),
        ReadOutcome(reader),
        reader.ReadDouble(),
        reader.ReadEach(() => new ScheduleStep(reader.ReadInt32(), reader.ReadDouble(), reader.ReadAll<StandTotals>()[0], reader.ReadAll<Harvest>()[0], reader.ReadDouble(), reader.ReadDouble())),
        reader.ReadEach(() => new FireResponse(
            (Severity)reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadEach(() => new Thinning(reader.ReadInt32(), reader.ReadDouble())))),
        reader.ReadEach(() => new Notice((NoticeKind)reader.ReadInt32(), reader.ReadString(), reader.ReadBoolean() ? stand.Id : null)))
    {
        Shelter = reader.ReadBoolean() ? reader.ReadDouble() : null,
        Sample = () => Parts.Unpack(parts.Read($"{name}-sample"), sample => new HistorySample(sample.ReadAll<int>(), sample.ReadAll<LedgerRow>(), sample.ReadAll<LedgerRow>())),
    });

    private static void Write(BinaryWriter writer, StandPlan plan)
    {
        Write(writer, plan.NeverThin);
        Write(writer, plan.Optimum);
        writer.Write(plan.GainStandardError);
        writer.WriteEach(plan.Schedule, step =>
        {
            writer.Write(step.Year);
            writer.Write(step.ThinPct);
            writer.WriteAll(step.Before);
            writer.WriteAll(step.Harvest);
            writer.Write(step.NoFireChance);
            writer.Write(step.ThinningChance);
        });
        writer.WriteEach(plan.Responses, response => Write(writer, response));
        writer.WriteEach(plan.Notices, notice =>
        {
            writer.Write((int)notice.Kind);
            writer.Write(notice.Message);
            writer.Write(notice.Stand is not null);
        });
        writer.Write(plan.Shelter is not null);
        writer.Write(plan.Shelter ?? 0);
    }

    private static void Write(BinaryWriter writer, FireResponse response)
    {
        writer.Write((int)response.Severity);
        writer.Write(response.FromYear);
        writer.Write(response.ToYear);
        writer.Write(response.Chance);
        writer.Write(response.BasalAreaKilledShare);
        writer.WriteEach(response.Thinnings, thinning =>
        {
            writer.Write(thinning.Year);
            writer.Write(thinning.BasalAreaPct);
        });
    }

    private static void Write(BinaryWriter writer, PolicyOutcome outcome)
    {
        writer.Write(outcome.Value);
        writer.Write(outcome.StandardError);
        writer.Write(outcome.Ledger.Scenario);
        writer.WriteAll([.. outcome.Ledger.Rows]);
        writer.WriteAll([.. outcome.Spread]);
        writer.Write(outcome.LiveShareAtRisk);
        writer.WriteAll(outcome.Toll);
    }

    private static PolicyOutcome ReadOutcome(BinaryReader reader) =>
        new(reader.ReadDouble(), reader.ReadDouble(), new(reader.ReadString(), reader.ReadAll<LedgerRow>()), reader.ReadAll<CarbonSpread>(), reader.ReadDouble()) { Toll = reader.ReadAll<FireToll>()[0] };
}
