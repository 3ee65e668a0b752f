using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory;

/// <summary>Turns what was read into stands: applies the options, fills the gaps and says what was done.</summary>
internal sealed class StandAssembly(Survey survey)
{
    private const int MostNamed = 5;

    private readonly InventoryOptions options = survey.Options;
    private readonly FaultList faults = survey.Reader.Faults;
    private readonly List<StandDraft> withoutSiteIndex = [];
    private readonly List<StandDraft> withoutVariant = [];
    private readonly List<StandDraft> givenDefaultSiteIndex = [];
    private readonly List<StandDraft> withSiteIndexReplaced = [];
    private readonly List<StandDraft> withVariantReplaced = [];

    public static List<Stand> Assemble(Survey survey)
    {
        var assembly = new StandAssembly(survey);
        assembly.CheckIds();
        List<Stand> stands = [.. survey.Stands.Values.Where(draft => draft.IsSelected).Select(assembly.Build).OfType<Stand>()];
        assembly.Report();
        return stands.Count > 0 || survey.Reader.Faults.Count > 0 ? stands : throw new InputException(
            new Place(survey.Path),
            survey.Stands.Count == 0 ? "there are no rows of trees or stands to read." : "no stand that was asked for has a live tree that reaches breast height.",
            "Check that it is the inventory you meant, and that its trees have counts above zero.");
    }

    private static string Some(List<StandDraft> drafts) =>
        $"{(drafts.Count == 1 ? "stand" : "stands")} {Text.List(drafts.Select(draft => Cell.Quote(draft.Id)), most: MostNamed)}";

    /// <summary>A name without its case or a final mark, and with one sign for any accented letter, whether that is one character or two.</summary>
    private static string Outline(string id)
    {
        static bool IsAccent(char letter) => letter is >= '\u0300' and <= '\u036F';
        string name = id.TrimEnd('.', ',', ';', ':').ToUpperInvariant();
        return string.Concat(name.Where((_, i) => !IsAccent(name.ElementAtOrDefault(i + 1))).Select(letter => IsAccent(letter) || letter is >= '\u00C0' and <= '\u024F' ? '?' : letter));
    }

    private void CheckIds()
    {
        foreach (string id in options.StandIds.Distinct().Where(id => !survey.Stands.ContainsKey(id) && survey.Stands.Count > 0))
        {
            faults.Add(
                new Place("--stand"),
                $"{survey.Path} has no stand {Cell.Quote(id)}.",
                Text.Nearest(id, survey.Stands.Keys.Where(known => known.Length < 100)) is { } near ? $"Did you mean \"{near}\"?" : $"It has {Some([.. survey.Stands.Values])}.");
        }

        foreach (var alike in survey.Stands.Values.GroupBy(draft => Outline(draft.Id)).Where(alike => alike.Count() > 1))
        {
            survey.Note(NoticeKind.Doubtful, $"The names of {Some([.. alike])} differ only in case, accents or a final mark. They were read as different stands.");
        }
    }

    private Stand? Build(StandDraft draft)
    {
        if (draft.Skipped.Count > 0)
        {
            survey.Note(NoticeKind.Skipped, $"Records left out: {Text.List(draft.Skipped.Select(reason => Text.Of($"{reason.Value:N0} {reason.Key}")))}.", draft);
        }

        if (draft.Trees.Count == 0 && draft.Summary is null)
        {
            // With an area, its absence changes the totals.
            survey.Note(draft.Facts.AreaHa is null ? NoticeKind.Skipped : NoticeKind.Doubtful, "The stand was left out, as it has no live tree that reaches breast height.", draft);
            return null;
        }

        if (draft.Misshapen is [var (place, dbhCm, heightM), .. var others])
        {
            string more = others.Count == 0 ? "" : $", as in {Text.Count(others.Count, "other record")}";
            survey.Note(NoticeKind.Doubtful, Text.Of($"{place with { Column = null }}: a tree {dbhCm:0.#} cm thick and {heightM:0.#} m tall is an odd shape{more}. Unless its top is broken, check for a slip: its carbon follows from the diameter alone."), draft);
        }

        var variant = VariantOf(draft);
        if (SiteIndexOf(draft, variant) is not { } siteIndexM)
        {
            return null;
        }

        try
        {
            var summary = draft.Summary is null ? null : draft.Summary with { AgeYears = draft.Facts.AgeYears };
            var stand = (summary?.Generate(draft.Id, siteIndexM, variant) ?? new Stand(draft.Id, draft.Trees, siteIndexM, variant)) with
            {
                AgeYears = draft.Facts.AgeYears,
                AreaHa = draft.Facts.AreaHa,
                SlopePct = draft.Facts.SlopePct,
                FireIntervalYears = draft.Facts.FireIntervalYears,
            };
            survey.Reader.Notices.AddRange(summary is null ? [] : [summary.Label(draft.Id)]);
            survey.Reader.Notices.AddRange(LikelySlips.In(stand, draft.HasChosenUnits).Select(doubt => new Notice(NoticeKind.Doubtful, doubt, draft.Id)));
            return stand;
        }
        catch (InputException error)
        {
            faults.Add(error, draft.Place);
            return null;
        }
    }

    private Variant VariantOf(StandDraft draft)
    {
        if ((options.Variant ?? draft.Facts.Variant) is { } given)
        {
            withVariantReplaced.AddRange((draft.Facts.Variant ?? given) == given ? [] : [draft]);
            return given;
        }

        if (draft.Location is var (variant, code))
        {
            survey.Note(NoticeKind.Assumed, $"The {variant.ToString().ToUpperInvariant()} variant was chosen from {code}.", draft);
            return variant;
        }

        withoutVariant.Add(draft);
        return Variant.Nwo;
    }

    private double? SiteIndexOf(StandDraft draft, Variant variant)
    {
        if (options.SiteIndexM is { } forAll)
        {
            withSiteIndexReplaced.AddRange((draft.Facts.SiteIndexM ?? draft.RecordedSite?.Feet * Units.MetresPerFoot ?? forAll) == forAll ? [] : [draft]);
            return forAll;
        }

        var facts = draft.Facts;
        if (facts.HasBadSiteIndex || facts is { SiteIndexM: not null, SiteBaseAge: null, SiteSpeciesCode: null })
        {
            return facts.SiteIndexM;
        }

        var recorded = facts.SiteIndexM is { } stated
            ? new(stated / Units.MetresPerFoot, facts.SiteSpeciesCode ?? Species.DouglasFir.Name, facts.SiteBaseAge ?? RecordedSiteIndex.OwnBaseAge)
            : draft.RecordedSite;
        var (metres, notes) = recorded?.Convert(variant) ?? (null, []);
        notes.ForEach(note => survey.Note(note.Kind, note.Message, draft));
        if (metres is null && options.DefaultSiteIndexM is null && notes is [var reason])
        {
            faults.Add(draft.Place, $"stand {Cell.Quote(draft.Id)} has no usable site index. {reason.Message}", "Give one with --stands FILE or --default-site-index M.");
        }
        else if (metres is null)
        {
            (options.DefaultSiteIndexM is null ? withoutSiteIndex : givenDefaultSiteIndex).Add(draft);
        }

        return metres ?? options.DefaultSiteIndexM;
    }

    private void Report()
    {
        if (withoutSiteIndex.Count > 0)
        {
            faults.Add(
                withoutSiteIndex[0].Place,
                $"there is no site index for {Some(withoutSiteIndex)}{(options.StandsPath is null ? "" : $", and {options.StandsPath} has none under exactly that name")}.",
                "Give the height of Douglas-fir at a breast-height age of 50: for every stand with --site-index M, for those that lack one "
                    + "with --default-site-index M, or stand by stand with --stands FILE (columns stand and site_index_m).");
        }

        NoteAssumed(givenDefaultSiteIndex, stands => Text.Of($"The default site index, {options.DefaultSiteIndexM:0.##} m, was used for {stands}."));
        NoteAssumed(withSiteIndexReplaced, stands => Text.Of(
            $"A site index of {options.SiteIndexM:0.##} m replaced the one recorded for {stands}. To fill only the gaps, use --default-site-index M."));
        NoteAssumed(withVariantReplaced, stands => $"The {options.Variant.ToString()!.ToUpperInvariant()} variant replaced the one recorded for {stands}.");
        NoteAssumed(withoutVariant, stands =>
            $"Nothing settles the variant of {stands}, so NWO (northwest Oregon) was used. Choose with --variant swo|nwo, or a variant column in --stands FILE.");
    }

    private void NoteAssumed(List<StandDraft> drafts, Func<string, string> message)
    {
        if (drafts.Count > 0)
        {
            survey.Note(NoticeKind.Assumed, message(Some(drafts)));
        }
    }
}
