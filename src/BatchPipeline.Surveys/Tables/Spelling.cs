using System.Text.RegularExpressions;
using BatchPipeline.Engineering.Inputs;
using Fastenshtein;

namespace BatchPipeline.Surveys.Tables;

/// <summary>Compares the names of tables, columns, settings and words as people type them.</summary>
internal static partial class Spelling
{
    /// <summary>What is left of a name without its case, width and spacing: "Crest Width-m" and "crest_width_m" have one key.</summary>
    public static string Key(string name) => Spacing().Replace(UnicodeForms.Plain(name), "").ToLowerInvariant();

    /// <summary>What <paramref name="typed"/> is probably a slip for, if anything.</summary>
    public static T? Nearest<T>(string typed, IEnumerable<T> known, Func<T, IEnumerable<string>> namesOf)
        where T : class
    {
        string key = Key(typed);
        return (from each in known
                from name in namesOf(each).Select(Key)
                let weight = name.Sum(character => char.IsAscii(character) ? 1 : 2)
                let slips = weight >= 6 && name.All(char.IsAscii) ? 2 : weight >= 4 ? 1 : 0
                let edits = Math.Abs(key.Length - name.Length) <= slips ? Levenshtein.Distance(key, name) : int.MaxValue
                where edits <= slips || (weight >= 6 && key.Contains(name, StringComparison.Ordinal))
                orderby edits, name.Length descending
                select each).FirstOrDefault();
    }

    /// <summary>The end of a message, with the guess if there is one.</summary>
    public static string Hint(object? guess) => guess is null ? "" : $"; did you mean {guess}?";

    // A minus or a point before a digit is part of a number.
    [GeneratedRegex(@"[\s_*\u200B]|[-.](?!\d)")]
    private static partial Regex Spacing();
}
