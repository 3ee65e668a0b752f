using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>What a pass of the search learnt: take the action whose cut reward plus estimated value is greatest.</summary>
/// <param name="Maps">By stage.</param>
/// <param name="Estimate">What the search thinks the rule is worth. It is for the self-check, and never reported as a value.</param>
internal sealed record SearchRule(ValueMap[] Maps, double Estimate) : IRule
{
    [MethodImpl(Compile.Kernel)]
    public int Choose(StageModel model, StandState state, int stage)
    {
        Span<Candidate> candidates = stackalloc Candidate[model.Setup.ActionsPct.Length];
        int allowed = model.ListCandidates(state, stage, candidates), action = 0;
        if (allowed > 1)
        {
            Maps[stage].Worth(candidates[..allowed], stackalloc double[allowed], out action);
        }

        return action;
    }
}
