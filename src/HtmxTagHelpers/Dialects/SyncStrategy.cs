namespace HtmxTagHelpers;

/// <summary>What happens when a request is triggered while another one of the same group runs.</summary>
public enum SyncStrategy
{
    /// <summary>This request is dropped.</summary>
    Drop,

    /// <summary>This request is dropped, and is itself aborted when another one starts.</summary>
    Abort,

    /// <summary>The running request is aborted for this one.</summary>
    Replace,

    /// <summary>The first request that came meanwhile is sent afterwards.</summary>
    QueueFirst,

    /// <summary>The last request that came meanwhile is sent afterwards.</summary>
    QueueLast,

    /// <summary>All requests are sent, one after another.</summary>
    QueueAll,
}
