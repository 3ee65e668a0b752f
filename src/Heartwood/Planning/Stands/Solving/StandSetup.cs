using Heartwood.Numerics;
using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>What is worked out once for a stand and its problem, and shared by all threads.</summary>
internal sealed class StandSetup : ILaneWork<StageModel>
{
    /// <summary>A stage ends with no fire (branch 0), a moderate one or a severe one.</summary>
    public const int Branches = 3;

    private readonly ThesisFire? thesisFire;

    /// <param name="stand">The stand.</param>
    /// <param name="problem">With the stand's own fire interval and slope already in it.</param>
    /// <param name="workspace">Memory left by an earlier stand, if any.</param>
    public StandSetup(Stand stand, StandProblem problem, Workspace? workspace = null)
    {
        Workspace = workspace ?? new();
        (Stand, Problem, Chances, ActionsPct) = (stand, problem, problem.BranchChances(), [.. problem.ActionsPct]);
        var trees = FillingIn.Complete(stand);

        // The thesis's growth depends on how trees are grouped into records, so none are merged for it.
        Layout = problem.IsThesis
            ? new(stand, [.. trees.Select(tree => tree with { Species = Species.DouglasFir })], problem.Stages + Regeneration.RecordsPerFire, Units.CmPerInch)
            : new(stand, Merged(trees), Regeneration.RecordsPerFire * problem.Stages);
        thesisFire = problem.IsThesis ? new(problem.Fire) : null;
        Decay = new(problem);
        Behaviour = new(problem.Fire);
        InitialLiveCarbon = StandTotals.Carbon<Scalar>(Layout.Start());
        Valuation = new(problem, Decay, InitialLiveCarbon);
    }

    public Stand Stand { get; }

    public StandProblem Problem { get; }

    public StandLayout Layout { get; }

    public StandFireBehaviour Behaviour { get; }

    public WoodDecay Decay { get; }

    public Valuation Valuation { get; }

    public Workspace Workspace { get; }

    public double InitialLiveCarbon { get; }

    /// <summary>By branch.</summary>
    public double[] Chances { get; }

    public double[] ActionsPct { get; }

    public StandState Start() => new(Layout.Start());

    /// <summary>Room for a copy of a state.</summary>
    public StandState NewState() => new(new TreeList(Layout.Slots));

    public Loans NewLoans() => new(Workspace.Arrays);

    public StageModel NewModel() => Problem.Path.Run(this);

    StageModel ILaneWork<StageModel>.Run<T>() => thesisFire is null ? new OrganonStageModel<T>(this) : new ThesisStageModel<T>(this, thesisFire);

    /// <summary>Identical records that are next to each other in thinning order share one fate, so they are grown as one.</summary>
    private static List<CompleteTree> Merged(CompleteTree[] trees)
    {
        List<CompleteTree> merged = [];
        foreach (var tree in trees.OrderBy(tree => tree.DbhIn))
        {
            if (merged.Count > 0 && merged[^1] == tree with { Number = merged[^1].Number, PerAcre = merged[^1].PerAcre })
            {
                merged[^1] = merged[^1] with { PerAcre = merged[^1].PerAcre + tree.PerAcre };
            }
            else
            {
                merged.Add(tree);
            }
        }

        return merged;
    }
}
