using BatchPipeline.Engineering.Assessments;
using BatchPipeline.Store.Packing;
using BatchPipeline.Store.Results;

namespace BatchPipeline.Pipeline.Contracts;

/// <summary>One subject of an order: its id and its <see cref="PackedInputs"/>.</summary>
internal readonly record struct OrderedSubject(string Id, byte[] Inputs);

/// <summary>A worker's answer for one subject: its result, or else why its calculation broke.</summary>
internal readonly record struct Answer(ResultRecord? Record, string Fault = "");

/// <summary>The bodies of messages. They are packed, so that a result is encoded once, by its worker, and stored as it comes.</summary>
internal static class Payloads
{
    public static byte[] PackOrder(PackWriter pack, ImmutableArray<Value> settings, ImmutableArray<OrderedSubject> subjects)
    {
        pack.Values(settings);
        pack.List(subjects, static (pack, subject) =>
        {
            pack.Text(subject.Id);
            pack.Bytes(subject.Inputs);
        });
        return pack.Finish();
    }

    public static (ImmutableArray<Value> Settings, ImmutableArray<OrderedSubject> Subjects) UnpackOrder(Kind kind, byte[] payload)
    {
        var pack = new PackReader(Glossary.Of(kind), payload);
        return (pack.Values(), pack.List(static pack => new OrderedSubject(pack.Text(), pack.Bytes())));
    }

    public static byte[] PackAnswers(PackWriter pack, ImmutableArray<Answer> answers)
    {
        const int BytesBesideAssessment = 512;
        pack.Reserve(answers.Sum(answer => BytesBesideAssessment + (answer.Record?.AssessmentBytes.Length ?? 0)));
        pack.List(answers, static (pack, answer) =>
        {
            pack.Text(answer.Fault);
            answer.Record?.Write(pack);
        });
        return pack.Finish();
    }

    public static ImmutableArray<Answer> UnpackAnswers(Kind kind, byte[] payload) =>
        new PackReader(Glossary.Of(kind), payload)
            .List(static pack => pack.Text() is { Length: > 0 } fault ? new Answer(null, fault) : new Answer(ResultRecord.Read(pack)));
}
