using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Budget;

/// <summary>A record that something happens to this year.</summary>
/// <param name="Record">Its place in the list.</param>
/// <param name="From">The cohort that it has left.</param>
/// <param name="Event">What disturbs it, if anything.</param>
internal record struct Move(int Record, int From, BudgetEvent? Event)
{
    public TransitionOutcome? Outcome { get; set; }
}

/// <summary>The records that have been taken from their cohorts this year, and the splitting of records.</summary>
internal sealed class YearChanges(BudgetProject project, Records records)
{
    private readonly List<Move> moves = [];

    /// <summary>The pieces of each record that has a spatial reference. It is made only if an event names one.</summary>
    private Dictionary<long, List<int>>? pieces;

    public Span<Move> Moves => CollectionsMarshal.AsSpan(moves);

    /// <summary>How many times an event took a record that another had taken in the same year.</summary>
    public int Retaken { get; private set; }

    public void Clear() => moves.Clear();

    /// <summary>Takes a share of a record. The record becomes that share, and the rest goes to the end of the list, open to later events.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Take(int record, double share, BudgetEvent? cause)
    {
        var (cohort, areaHa) = (records[record].Cohort, records[record].AreaHa);
        if (share < 1)
        {
            records.Join(Piece(record, areaHa * (1 - share), cause!.Place), cohort);
        }
        records.Leave(record);
        records[record].AreaHa = areaHa * share;

        // Until the year's changes are made, a taken record's link says where its move is.
        records[record].Next = moves.Count;
        moves.Add(new(record, cohort, cause));
    }

    /// <summary>Takes all of the land with an event's spatial reference, even from an earlier event.</summary>
    public void TakeByReference(BudgetEvent cause)
    {
        pieces ??= Enumerable.Range(0, records.Count).GroupBy(ReferenceOf).ToDictionary(same => same.Key, same => same.ToList());
        foreach (int record in pieces[cause.SpatialReference])
        {
            if (records[record].Cohort == Records.None)
            {
                Moves[records[record].Next].Event = cause;
                Retaken++;
            }
            else
            {
                Take(record, 1, cause);
            }
        }
    }

    /// <summary>Adds a piece of a taken record, with an outcome of its own.</summary>
    public void Split(int move, double areaHa, TransitionOutcome? outcome, Place cause) => moves.Add(moves[move] with { Record = Piece(moves[move].Record, areaHa, cause), Outcome = outcome });

    private long ReferenceOf(int record) => project.Inventory[records[record].Origin].SpatialReference;

    private int Piece(int record, double areaHa, Place cause)
    {
        if (records.Count - project.Inventory.Count >= Records.MostPieces)
        {
            throw new InputException(
                cause,
                Text.Of($"the records have been split into more than {Records.MostPieces:N0} pieces. Sort type 1 and divided transitions split every record that they touch, each time."),
                "Use a sort that takes whole records, such as 6 for random, or run fewer years.");
        }
        int piece = records.Append(records[record].Origin, areaHa);
        pieces?[ReferenceOf(record)].Add(piece);
        return piece;
    }
}
