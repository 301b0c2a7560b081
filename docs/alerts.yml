# Example Prometheus rules. Every API process reports the same gauges, hence `max`.
groups:
  - name: fieldproof
    rules:
      - alert: SmsDeliveryLow
        # Among a few texts, one phone that is off would page.
        expr: >
          1 - sum(max by (provider, status) (fieldproof_sms_recent{status=~"failed|unknown"}))
          / sum(max by (provider, status) (fieldproof_sms_recent{status=~"delivered|failed|unknown"}))
          < 0.95
          and sum(max by (provider, status) (fieldproof_sms_recent{status=~"delivered|failed|unknown"})) >= 40
        for: 15m
        labels: { severity: page }
        annotations:
          summary: Under 95% of texts are delivered. See GET /v1/messages?status=failed.

      - alert: SmsReportsMissing
        expr: >
          max by (provider) (fieldproof_sms_recent{status="sent"}) > 10
          unless on (provider) fieldproof_sms_recent{status="delivered"}
        for: 15m
        labels: { severity: ticket }
        annotations:
          summary: '{{ $labels.provider }} takes texts and reports no delivery. Check PUBLIC_URL and its webhook secret.'

      - alert: SmsProviderErrors
        expr: >
          max by (provider, code) (fieldproof_sms_recent_errors{code=~"provider_error|provider_unreachable|no_answer|throttled"}) > 5
          or max by (provider, code) (fieldproof_sms_recent_errors{code="account_fault"}) > 0
        for: 5m
        labels: { severity: page }
        annotations:
          summary: '{{ $labels.provider }} fails with {{ $labels.code }}. Run fieldproof doctor.'

      - alert: ProviderSignaturesRefused
        expr: sum(increase(fieldproof_refusals_total{code="signature_invalid"}[15m])) > 0
        for: 30m
        labels: { severity: ticket }
        annotations:
          summary: Provider webhooks are refused, so reports and STOP replies may be lost. Check their secrets.

      - alert: CodeChecksFailing
        expr: >
          sum(increase(fieldproof_code_checks_total{result!="valid"}[15m]))
          / sum(increase(fieldproof_code_checks_total[15m])) > 0.3
        for: 1h
        labels: { severity: ticket }
        annotations:
          summary: Over 30% of codes fail. Texts may be late, or someone is guessing.

      - alert: WorkWaitingTooLong
        # Bulk texts and geocoding are paced on purpose.
        expr: >
          max by (queue) (fieldproof_oldest_pending_work_seconds{queue="codes"}) > 30
          or max by (queue) (fieldproof_oldest_pending_work_seconds{queue!~"messages|directory|upkeep"}) > 300
          or max by (queue) (fieldproof_oldest_pending_work_seconds) > 3600
        for: 2m
        labels: { severity: page }
        annotations:
          summary: 'Work in {{ $labels.queue }} is overdue. Check the workers and Bull Board.'

      - alert: PushesFailing
        expr: max by (endpoint) (fieldproof_pushes_pending{state="retrying"}) > 0
        for: 1h
        labels: { severity: ticket }
        annotations:
          summary: 'Pushes keep failing. See GET /v1/deliveries?endpointId={{ $labels.endpoint }}.'

      - alert: PushesStopped
        expr: >
          max by (endpoint) (fieldproof_pushes_failed) > 0
          or max by (endpoint) (fieldproof_endpoint_disabled{reason="gone"}) > 0
        labels: { severity: ticket }
        annotations:
          summary: 'Endpoint {{ $labels.endpoint }} is missing events until an admin replays or enables it.'

      - alert: StorageUnreachable
        expr: up{job="fieldproof"} == 0 or fieldproof_database_up == 0 or fieldproof_queue_up == 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: '{{ $labels.instance }} is down, or cannot reach Postgres or Redis.'

      - alert: DatabaseTakesNoWrite
        # Over a window, because a full disk shows only after each refused write.
        expr: min_over_time(fieldproof_database_writable[1m]) == 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: '{{ $labels.instance }} cannot store visits: Postgres is silent, read-only or full. Run fieldproof doctor.'

      - alert: QueueTakesNoWrite
        expr: fieldproof_queue_writable == 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: '{{ $labels.instance }} cannot add jobs, so store codes wait. Run fieldproof doctor.'

      - alert: NoWorker
        expr: max(fieldproof_workers_live) == 0
        for: 1m
        labels: { severity: page }
        annotations:
          summary: No worker is taking jobs. See each worker's /health and log.

      - alert: QueueNotServed
        expr: >
          max by (queue) (fieldproof_queue_served) == 0
          and on () max(fieldproof_workers_live) > 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: 'No worker is taking jobs from {{ $labels.queue }}. See in Bull Board whether it is paused or stuck.'

      - alert: ServerErrors
        expr: >
          sum(rate(fieldproof_http_request_duration_seconds_count{status=~"5.."}[5m]))
          / sum(rate(fieldproof_http_request_duration_seconds_count[5m])) > 0.01
        for: 5m
        labels: { severity: page }
        annotations:
          summary: Over 1% of requests fail on our side.
