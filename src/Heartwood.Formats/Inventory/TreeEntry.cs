using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>A live tree as any form records it, in SI units. In all the forms a height or a crown ratio of 0 means "not measured".</summary>
internal sealed record TreeEntry(Place Place, Species Species, double? DbhCm, double? HeightM, double? CrownRatio)
{
    public const string Dead = "dead";

    public static readonly Bounds DbhBounds = TreeRecord.DbhBounds with { Least = 0 };
    public static readonly Bounds HeightBounds = TreeRecord.HeightBounds with { Least = 0 };
    public static readonly Bounds TreesPerHaBounds = TreeRecord.TreesPerHaBounds with { Least = 0 };
    public static readonly Bounds CountBounds = new(0, 1_000_000);

    /// <summary>A seedling may carry a nominal or root-collar diameter, but not one as large as this.</summary>
    private const double MostSeedlingCm = 8;

    /// <summary>Adds the tree to its stand, or counts it as skipped, or faults it.</summary>
    public void AddTo(StandDraft stand, double treesPerHa, FaultList faults)
    {
        bool isShort = HeightM > 0 && HeightM < TreeRecord.HeightBounds.Least;
        if (treesPerHa < TreeRecord.TreesPerHaBounds.Least)
        {
            stand.Skip("with a count of zero");
        }
        else if (isShort && DbhCm > MostSeedlingCm)
        {
            faults.Add(Place, Text.Of($"a tree {DbhCm:0.#} cm thick cannot be only {HeightM:0.##} m tall."), "Correct the height or its unit, or leave it empty.");
        }
        else if (isShort || (DbhCm < TreeRecord.DbhBounds.Least && !(HeightM > 3)))
        {
            stand.Skip("below breast height");
        }
        else if (DbhCm is not { } dbhCm || dbhCm < TreeRecord.DbhBounds.Least)
        {
            faults.Add(Place, "the tree has no diameter.", "Fill it in, with an estimate for a tree that was only counted: without it the stand would seem thinner than it is. A seedling below breast height may have 0.");
        }
        else
        {
            if (HeightM is > 0 and var heightM && LikelySlips.IsMisshapen(dbhCm, heightM))
            {
                stand.Misshapen.Add((Place, dbhCm, heightM));
            }

            try
            {
                stand.Trees.Add(new TreeRecord(Species, dbhCm, treesPerHa) { HeightM = HeightM > 0 ? HeightM : null, CrownRatio = CrownRatio > 0 ? CrownRatio : null });
            }
            catch (InputException error)
            {
                faults.Add(error, Place);
            }
        }
    }
}
