namespace BatchPipeline.Engineering.Inputs;

/// <summary>Why a subject could not be assessed.</summary>
/// <param name="Column">The column at fault, if it is one column's fault.</param>
/// <param name="Found">What stood there; empty for an empty cell.</param>
/// <param name="Expected">What should stand there.</param>
public sealed record InputError(string? Column, string Found, string Expected)
{
    /// <summary>The file, relative to the survey; a workbook's sheet follows in brackets.</summary>
    public string? File { get; init; }

    /// <summary>The row, as a spreadsheet numbers it.</summary>
    public int? Row { get; init; }

    /// <summary>The error as one line.</summary>
    public override string ToString()
    {
        string place = string.Join(", ", new[] { File, Row is { } row ? $"row {row}" : null, Column }.OfType<string>());
        return $"{place}{(place.Length > 0 ? ": " : "")}found {(Found.Length == 0 ? "nothing" : $"\"{Found}\"")}, expected {Expected}";
    }

    /// <summary>The error placed at <paramref name="origin"/>, unless it has a place already.</summary>
    internal InputError At(Origin origin) => File is null ? this with { File = origin.File, Row = origin.Row } : this;
}

/// <summary>Where a row was read. It never enters a fingerprint.</summary>
internal readonly record struct Origin(string File, int? Row);
