namespace BatchPipeline.Engineering.Inputs;

/// <summary>A column of free text, such as an id or a place name.</summary>
public sealed class TextColumn : Column<string>
{
    internal TextColumn(string name, string meaning)
        : base(name, meaning)
    {
    }

    /// <inheritdoc/>
    public override string Expected => "text";

    internal override bool Allows(Datum datum) => datum.Text is { Length: > 0 };

    internal override string Read(Datum datum) => datum.ToString();

    internal override Datum Write(string value) => value;
}
