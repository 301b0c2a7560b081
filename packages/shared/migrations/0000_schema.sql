CREATE TABLE "authenticator_guesses" (
	"rep_id" uuid NOT NULL,
	"retailer_id" uuid NOT NULL,
	"key" text NOT NULL,
	"guessed_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "authenticator_guesses_rep_id_retailer_id_key_pk" PRIMARY KEY("rep_id","retailer_id","key")
);
--> statement-breakpoint
CREATE TABLE "authenticators" (
	"id" uuid PRIMARY KEY NOT NULL,
	"retailer_id" uuid NOT NULL,
	"sealed_secret" text NOT NULL,
	"enrolled_by" text,
	"enrolled_at" timestamp (3) with time zone NOT NULL,
	"retired_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "code_sends" (
	"serial" bigint PRIMARY KEY NOT NULL,
	"message_id" uuid NOT NULL,
	"verification_id" uuid NOT NULL,
	"phone" text NOT NULL,
	"sent_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "evidence_checkpoints" (
	"seq" bigint PRIMARY KEY NOT NULL,
	"hash" text NOT NULL,
	"signed_at" timestamp (3) with time zone NOT NULL,
	"signature" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "evidence_inbox" (
	"position" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "evidence_inbox_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"entry" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "evidence_records" (
	"seq" bigint PRIMARY KEY NOT NULL,
	"body" text NOT NULL,
	"personal" text,
	"hash" text NOT NULL,
	"rep_id" uuid,
	"actor_id" uuid
);
--> statement-breakpoint
CREATE TABLE "follow_ups" (
	"visit_id" uuid PRIMARY KEY NOT NULL,
	"rep_id" uuid NOT NULL,
	"due_on" date NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "notifications" (
	"id" uuid PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"visit_id" uuid NOT NULL,
	"text" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"read_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "geocoder_turns" (
	"host" text PRIMARY KEY NOT NULL,
	"turn_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "geocodes" (
	"key" text PRIMARY KEY NOT NULL,
	"point" jsonb,
	"asked_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "import_addresses" (
	"import_id" uuid NOT NULL,
	"row_number" integer NOT NULL,
	"edit" jsonb NOT NULL,
	"country" text,
	"header" text,
	"failures" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "import_addresses_import_id_row_number_pk" PRIMARY KEY("import_id","row_number")
);
--> statement-breakpoint
CREATE TABLE "import_problems" (
	"import_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"problems" jsonb NOT NULL,
	CONSTRAINT "import_problems_import_id_position_pk" PRIMARY KEY("import_id","position")
);
--> statement-breakpoint
CREATE TABLE "imports" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"dry_run" boolean NOT NULL,
	"rows" integer NOT NULL,
	"created" integer DEFAULT 0 NOT NULL,
	"updated" integer DEFAULT 0 NOT NULL,
	"unchanged" integer DEFAULT 0 NOT NULL,
	"refused" integer DEFAULT 0 NOT NULL,
	"geocoding" integer DEFAULT 0 NOT NULL,
	"problem_count" integer DEFAULT 0 NOT NULL,
	"started_by" text NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL,
	"progressed_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "installation" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"sealed_root_key" text NOT NULL,
	"settings" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "installation_single_row" CHECK ("installation"."id")
);
--> statement-breakpoint
CREATE TABLE "early_reports" (
	"provider" text NOT NULL,
	"provider_message_id" text NOT NULL,
	"report" jsonb NOT NULL,
	"received_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"phone" text NOT NULL,
	"text" text,
	"user_id" uuid,
	"verification_id" uuid,
	"sender" text,
	"dlt" jsonb,
	"encoding" text NOT NULL,
	"segments" integer NOT NULL,
	"idempotency_key" text,
	"fingerprint" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"send_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL,
	"history" jsonb NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"refusals" integer DEFAULT 0 NOT NULL,
	"attempted_at" timestamp (3) with time zone,
	"settled_at" timestamp (3) with time zone,
	"review_at" timestamp (3) with time zone,
	"provider" text,
	"provider_message_id" text,
	"cause" jsonb,
	"price_amount" double precision,
	"price_currency" text
);
--> statement-breakpoint
CREATE TABLE "opt_outs" (
	"phone" text PRIMARY KEY NOT NULL,
	"source" text NOT NULL,
	"note" text,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "replies" (
	"id" uuid PRIMARY KEY NOT NULL,
	"provider" text NOT NULL,
	"provider_key" text NOT NULL,
	"phone" text NOT NULL,
	"sent_to" text,
	"text" text,
	"keyword" text,
	"part" jsonb,
	"received_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "outbox" (
	"id" uuid PRIMARY KEY NOT NULL,
	"queue" text NOT NULL,
	"name" text NOT NULL,
	"payload" jsonb NOT NULL,
	"request_ids" text[] NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"sweep_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "audit_log" (
	"id" uuid PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"actor_email" text NOT NULL,
	"action" text NOT NULL,
	"target" text,
	"fields" jsonb NOT NULL,
	"status" integer,
	"request_id" text
);
--> statement-breakpoint
CREATE TABLE "regions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"key" text NOT NULL,
	"zone" text NOT NULL,
	"region" text NOT NULL,
	"regional_manager_email" text,
	"zonal_manager_email" text,
	CONSTRAINT "regions_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "tokens" (
	"id" uuid PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"hash" text NOT NULL,
	"name" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone,
	CONSTRAINT "tokens_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" uuid PRIMARY KEY NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"phone" text,
	"time_zone" text,
	"manager_email" text,
	"zone" text,
	"region" text,
	"active" boolean DEFAULT true NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "infobip_connection" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"state_hash" text,
	"state_expires_at" timestamp (3) with time zone,
	"account" text,
	"sealed_token" text,
	"token_expires_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "sms_providers" (
	"name" text PRIMARY KEY NOT NULL,
	"next_slot_ms" double precision DEFAULT 0 NOT NULL,
	"rests_until" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "enrolment_links" (
	"retailer_id" uuid PRIMARY KEY NOT NULL,
	"token_hash" text NOT NULL,
	"phone" text NOT NULL,
	"sent_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "enrolment_links_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "retailer_changes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"retailer_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"source" text DEFAULT 'api' NOT NULL,
	"changed_by" text,
	"changed_at" timestamp (3) with time zone NOT NULL,
	"before" jsonb,
	"after" jsonb
);
--> statement-breakpoint
CREATE TABLE "retailer_departures" (
	"revision" bigint PRIMARY KEY NOT NULL,
	"retailer_id" uuid NOT NULL,
	"zone" text,
	"region" text,
	"territory" text,
	"rep_email" text,
	"manager_email" text
);
--> statement-breakpoint
CREATE TABLE "retailer_external_ids" (
	"ref" text PRIMARY KEY NOT NULL,
	"retailer_id" uuid NOT NULL
);
--> statement-breakpoint
CREATE TABLE "retailer_words" (
	"word" text collate "C" NOT NULL,
	"name_words" text collate "C" NOT NULL,
	"retailer_id" uuid NOT NULL,
	CONSTRAINT "retailer_words_word_name_words_retailer_id_pk" PRIMARY KEY("word","name_words","retailer_id")
);
--> statement-breakpoint
CREATE TABLE "retailers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"phone" text,
	"formatted_address" text,
	"postal_code" text,
	"latitude" double precision NOT NULL,
	"longitude" double precision NOT NULL,
	"geocoded" boolean NOT NULL,
	"geofence" jsonb,
	"time_zone" text NOT NULL,
	"zone" text,
	"region" text,
	"territory" text,
	"rep_email" text,
	"manager_email" text,
	"rep_name" text,
	"rep_phone" text,
	"manager_name" text,
	"manager_phone" text,
	"external_ids" jsonb NOT NULL,
	"has_authenticator" boolean NOT NULL,
	"name_key" text collate "C" NOT NULL,
	"name_words" text collate "C" NOT NULL,
	"revision" bigint NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "track_points" (
	"track_id" uuid NOT NULL,
	"recorded_at" timestamp (3) with time zone NOT NULL,
	"latitude" double precision NOT NULL,
	"longitude" double precision NOT NULL,
	"accuracy_meters" double precision,
	CONSTRAINT "track_points_track_id_recorded_at_pk" PRIMARY KEY("track_id","recorded_at")
);
--> statement-breakpoint
CREATE TABLE "tracks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"role" text NOT NULL,
	"zone" text,
	"region" text,
	"owners" text[] NOT NULL,
	"time_zone" text NOT NULL,
	"date" date NOT NULL,
	"day_starts_at" timestamp (3) with time zone NOT NULL,
	"day_ends_at" timestamp (3) with time zone NOT NULL,
	"started_at" timestamp (3) with time zone NOT NULL,
	"started_by" text NOT NULL,
	"ended_at" timestamp (3) with time zone,
	"ended_by" text,
	"pushed_end_at" timestamp (3) with time zone,
	"point_count" integer DEFAULT 0 NOT NULL,
	"measured_point_count" integer DEFAULT 0,
	"distance_meters" double precision DEFAULT 0 NOT NULL,
	"raw_distance_meters" double precision DEFAULT 0 NOT NULL,
	"settles_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "verifications" (
	"id" uuid PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"user_id" uuid NOT NULL,
	"retailer_id" uuid,
	"phone" text NOT NULL,
	"engine" text DEFAULT 'local' NOT NULL,
	"pin_id" text,
	"pin_key" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"attempts_remaining" integer NOT NULL,
	"wrong_guess_keys" text[] DEFAULT '{}' NOT NULL,
	"checked_at" timestamp (3) with time zone,
	"used_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "attempts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"visit_id" uuid NOT NULL,
	"rep_id" uuid NOT NULL,
	"rep_email" text NOT NULL,
	"retailer_id" uuid NOT NULL,
	"retailer" jsonb NOT NULL,
	"rules" jsonb NOT NULL,
	"captured_at" timestamp (3) with time zone NOT NULL,
	"clock_shift_ms" bigint NOT NULL,
	"sent_at" timestamp (3) with time zone,
	"received_at" timestamp (3) with time zone NOT NULL,
	"local_date" date NOT NULL,
	"latitude" double precision NOT NULL,
	"longitude" double precision NOT NULL,
	"accuracy_meters" double precision NOT NULL,
	"fixed_at" timestamp (3) with time zone NOT NULL,
	"mocked" boolean NOT NULL,
	"distance_meters" double precision NOT NULL,
	"proof_type" text NOT NULL,
	"shop_open" boolean NOT NULL,
	"order_placed" boolean NOT NULL,
	"products_required" text,
	"next_visit_date" date,
	"fingerprint" text NOT NULL,
	"owners" text[] DEFAULT '{}' NOT NULL,
	"refusal_code" text NOT NULL,
	"refusal_detail" text NOT NULL,
	"excused_by" text,
	"excused_at" timestamp (3) with time zone,
	"excuse_note" text
);
--> statement-breakpoint
CREATE TABLE "visit_owners" (
	"owner_email" text NOT NULL,
	"captured_at" timestamp (3) with time zone NOT NULL,
	"visit_id" uuid NOT NULL,
	CONSTRAINT "visit_owners_owner_email_captured_at_visit_id_pk" PRIMARY KEY("owner_email","captured_at","visit_id")
);
--> statement-breakpoint
CREATE TABLE "visits" (
	"id" uuid PRIMARY KEY NOT NULL,
	"rep_id" uuid NOT NULL,
	"rep_email" text NOT NULL,
	"retailer_id" uuid NOT NULL,
	"retailer" jsonb NOT NULL,
	"rules" jsonb NOT NULL,
	"captured_at" timestamp (3) with time zone NOT NULL,
	"clock_shift_ms" bigint NOT NULL,
	"sent_at" timestamp (3) with time zone,
	"received_at" timestamp (3) with time zone NOT NULL,
	"local_date" date NOT NULL,
	"latitude" double precision NOT NULL,
	"longitude" double precision NOT NULL,
	"accuracy_meters" double precision NOT NULL,
	"fixed_at" timestamp (3) with time zone NOT NULL,
	"mocked" boolean NOT NULL,
	"distance_meters" double precision NOT NULL,
	"proof_type" text NOT NULL,
	"shop_open" boolean NOT NULL,
	"order_placed" boolean NOT NULL,
	"products_required" text,
	"next_visit_date" date,
	"fingerprint" text NOT NULL,
	"owners" text[] DEFAULT '{}' NOT NULL,
	"verified_at" timestamp (3) with time zone,
	"verification_id" uuid,
	"authenticator_id" uuid,
	"code_step" integer,
	"flags" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"review_status" text DEFAULT 'none' NOT NULL,
	"reviewed_by" text,
	"reviewed_at" timestamp (3) with time zone,
	"review_note" text,
	"track_id" uuid,
	"request_ids" text[] DEFAULT '{}' NOT NULL,
	"settled_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "push_subscriptions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"endpoint_hash" text NOT NULL,
	"sealed_subscription" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "push_subscriptions_endpointHash_unique" UNIQUE("endpoint_hash")
);
--> statement-breakpoint
CREATE TABLE "deliveries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"endpoint_id" uuid NOT NULL,
	"type" text NOT NULL,
	"visit_id" uuid,
	"user_id" uuid,
	"body" text NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"next_attempt_at" timestamp (3) with time zone,
	"failure_count" integer DEFAULT 0 NOT NULL,
	"attempts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "endpoints" (
	"id" uuid PRIMARY KEY NOT NULL,
	"url" text NOT NULL,
	"description" text NOT NULL,
	"events" text[] NOT NULL,
	"sealed_headers" text NOT NULL,
	"sealed_secret" text NOT NULL,
	"sealed_previous_secret" text,
	"previous_secret_expires_at" timestamp (3) with time zone,
	"disabled_reason" text,
	"wake_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "import_addresses" ADD CONSTRAINT "import_addresses_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "import_problems" ADD CONSTRAINT "import_problems_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "public"."imports"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "authenticators_retailer" ON "authenticators" USING btree ("retailer_id");--> statement-breakpoint
CREATE INDEX "code_sends_phone" ON "code_sends" USING btree ("phone","sent_at");--> statement-breakpoint
CREATE INDEX "code_sends_sent_at" ON "code_sends" USING btree ("sent_at");--> statement-breakpoint
CREATE INDEX "evidence_records_rep" ON "evidence_records" USING btree ("rep_id");--> statement-breakpoint
CREATE INDEX "evidence_records_actor" ON "evidence_records" USING btree ("actor_id") WHERE "evidence_records"."actor_id" is not null;--> statement-breakpoint
CREATE INDEX "follow_ups_rep" ON "follow_ups" USING btree ("rep_id","due_on");--> statement-breakpoint
CREATE INDEX "follow_ups_due_on" ON "follow_ups" USING btree ("due_on");--> statement-breakpoint
CREATE INDEX "notifications_user" ON "notifications" USING btree ("user_id","created_at");--> statement-breakpoint
CREATE INDEX "imports_started" ON "imports" USING btree ("started_at","id");--> statement-breakpoint
CREATE INDEX "early_reports_provider_message_id" ON "early_reports" USING btree ("provider_message_id");--> statement-breakpoint
CREATE INDEX "messages_created_at" ON "messages" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "messages_send_at" ON "messages" USING btree ("send_at");--> statement-breakpoint
CREATE INDEX "messages_phone" ON "messages" USING btree ("phone","created_at");--> statement-breakpoint
CREATE INDEX "messages_provider_message_id" ON "messages" USING btree ("provider_message_id") WHERE "messages"."provider_message_id" is not null;--> statement-breakpoint
CREATE INDEX "messages_review_at" ON "messages" USING btree ("review_at") WHERE "messages"."review_at" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "messages_idempotency_key" ON "messages" USING btree ("user_id","idempotency_key") WHERE "messages"."idempotency_key" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "replies_provider_key" ON "replies" USING btree ("provider","provider_key");--> statement-breakpoint
CREATE INDEX "replies_received_at" ON "replies" USING btree ("received_at","id");--> statement-breakpoint
CREATE INDEX "replies_phone" ON "replies" USING btree ("phone","received_at");--> statement-breakpoint
CREATE INDEX "outbox_sweep_at" ON "outbox" USING btree ("sweep_at");--> statement-breakpoint
CREATE INDEX "audit_log_at" ON "audit_log" USING btree ("at","id");--> statement-breakpoint
CREATE INDEX "tokens_user" ON "tokens" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "users_phone" ON "users" USING btree ("phone");--> statement-breakpoint
CREATE INDEX "users_manager_email" ON "users" USING btree ("manager_email");--> statement-breakpoint
CREATE INDEX "retailer_changes_retailer" ON "retailer_changes" USING btree ("retailer_id","changed_at");--> statement-breakpoint
CREATE INDEX "retailer_external_ids_retailer" ON "retailer_external_ids" USING btree ("retailer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "retailers_code" ON "retailers" USING btree ((case when "deleted_at" is null then lower("code" collate "C") end));--> statement-breakpoint
CREATE UNIQUE INDEX "retailers_revision" ON "retailers" USING btree ("revision");--> statement-breakpoint
CREATE INDEX "retailers_name" ON "retailers" USING btree ("name_key","id");--> statement-breakpoint
CREATE INDEX "retailers_name_and_place" ON "retailers" USING btree ("name_key","latitude");--> statement-breakpoint
CREATE INDEX "retailers_phone" ON "retailers" USING btree (reverse("phone" collate "C"));--> statement-breakpoint
CREATE INDEX "retailers_postal_code" ON "retailers" USING btree (upper(translate("postal_code", U&' -\00A0', '')));--> statement-breakpoint
CREATE INDEX "retailers_place" ON "retailers" USING gist (point(10000000 * tand(45 - greatest("latitude", -89.9) / 2) * cosd("longitude"), 10000000 * tand(45 - greatest("latitude", -89.9) / 2) * sind("longitude")));--> statement-breakpoint
CREATE INDEX "retailers_zone" ON "retailers" USING btree (lower("zone"));--> statement-breakpoint
CREATE INDEX "retailers_region" ON "retailers" USING btree (lower("region"));--> statement-breakpoint
CREATE INDEX "retailers_territory" ON "retailers" USING btree (lower("territory"));--> statement-breakpoint
CREATE INDEX "retailers_rep" ON "retailers" USING btree ("rep_email");--> statement-breakpoint
CREATE INDEX "retailers_manager" ON "retailers" USING btree ("manager_email");--> statement-breakpoint
CREATE UNIQUE INDEX "tracks_one_a_day" ON "tracks" USING btree ("user_id","date");--> statement-breakpoint
CREATE INDEX "tracks_date" ON "tracks" USING btree ("date","id");--> statement-breakpoint
CREATE INDEX "tracks_owners" ON "tracks" USING gin ("owners");--> statement-breakpoint
CREATE INDEX "verifications_phone" ON "verifications" USING btree ("phone","created_at");--> statement-breakpoint
CREATE UNIQUE INDEX "attempts_once" ON "attempts" USING btree ("visit_id","fingerprint","refusal_code");--> statement-breakpoint
CREATE INDEX "attempts_captured_at" ON "attempts" USING btree ("captured_at","id");--> statement-breakpoint
CREATE INDEX "attempts_rep" ON "attempts" USING btree ("rep_id","captured_at");--> statement-breakpoint
CREATE INDEX "attempts_retailer" ON "attempts" USING btree ("retailer_id","captured_at");--> statement-breakpoint
CREATE INDEX "attempts_owners" ON "attempts" USING gin ("owners");--> statement-breakpoint
CREATE INDEX "visits_captured_at" ON "visits" USING btree ("captured_at","id");--> statement-breakpoint
CREATE INDEX "visits_rep" ON "visits" USING btree ("rep_id","captured_at");--> statement-breakpoint
CREATE INDEX "visits_retailer" ON "visits" USING btree ("retailer_id","captured_at");--> statement-breakpoint
CREATE INDEX "visits_same_place" ON "visits" USING btree ("latitude","rep_id","captured_at");--> statement-breakpoint
CREATE UNIQUE INDEX "visits_sms_code_once" ON "visits" USING btree ("verification_id") WHERE "visits"."verification_id" is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "visits_authenticator_code_once" ON "visits" USING btree ("code_step","retailer_id","rep_id") WHERE "visits"."code_step" is not null;--> statement-breakpoint
CREATE INDEX "visits_to_review" ON "visits" USING btree ("captured_at","id") WHERE "visits"."review_status" = 'pending';--> statement-breakpoint
CREATE INDEX "push_subscriptions_user" ON "push_subscriptions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "deliveries_due" ON "deliveries" USING btree ("endpoint_id","next_attempt_at") WHERE "deliveries"."status" = 'pending';--> statement-breakpoint
CREATE INDEX "deliveries_failed" ON "deliveries" USING btree ("created_at","id") WHERE "deliveries"."status" = 'failed';--> statement-breakpoint
CREATE INDEX "deliveries_created_at" ON "deliveries" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "deliveries_visit" ON "deliveries" USING btree ("visit_id");