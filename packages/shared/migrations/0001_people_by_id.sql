-- Records named people by their address, and areas by their text. Both get ids.
-- What begins with "moving_" serves this migration alone, and is dropped at its end.

ALTER TABLE "users"
  ADD COLUMN "former_emails" text[] DEFAULT '{}' NOT NULL,
  ADD COLUMN "code" text,
  ADD COLUMN "has_account" boolean DEFAULT true NOT NULL,
  ADD COLUMN "language" text,
  ADD COLUMN "manager_id" uuid,
  ADD COLUMN "area_id" uuid;--> statement-breakpoint

-- Visits and the evidence log kept an id beside the address, and so know earlier addresses.
CREATE TABLE moving_addresses AS
  SELECT rep_id AS id, rep_email AS email FROM visits
  UNION SELECT rep_id, rep_email FROM attempts
  UNION SELECT actor_id, coalesce(personal::json ->> 'reviewedBy', personal::json ->> 'erasedBy')
    FROM evidence_records WHERE actor_id IS NOT NULL;--> statement-breakpoint

UPDATE users SET former_emails = former.emails
FROM (
  SELECT id, array_agg(seen.email) AS emails FROM moving_addresses seen JOIN users USING (id)
  WHERE seen.email <> users.email GROUP BY id) former
WHERE users.id = former.id;--> statement-breakpoint

CREATE TABLE moving_people (email text PRIMARY KEY, id uuid NOT NULL);--> statement-breakpoint

INSERT INTO moving_people SELECT email, id FROM users;--> statement-breakpoint

-- An address that nobody has now stays with the one person who had it.
INSERT INTO moving_people
SELECT former, (array_agg(id))[1] FROM users, unnest(former_emails) former
GROUP BY former HAVING count(*) = 1
ON CONFLICT DO NOTHING;--> statement-breakpoint

-- Any other address is someone who has no account yet.
WITH named (email, name) AS (
  SELECT rep_email, rep_name FROM retailers
  UNION SELECT manager_email, manager_name FROM retailers
  UNION SELECT unnest(array[rep_email, manager_email]), NULL FROM retailer_departures
  UNION SELECT changed_by, NULL FROM retailer_changes
  UNION SELECT manager_email, NULL FROM users
  UNION SELECT unnest(array[regional_manager_email, zonal_manager_email]), NULL FROM regions
  UNION SELECT unnest(owners || array[reviewed_by, retailer ->> 'repEmail', retailer ->> 'managerEmail']), NULL FROM visits
  UNION SELECT unnest(owners || array[excused_by, retailer ->> 'repEmail', retailer ->> 'managerEmail']), NULL FROM attempts
  UNION SELECT unnest(owners), NULL FROM tracks
  UNION SELECT enrolled_by, NULL FROM authenticators
  UNION SELECT started_by, NULL FROM imports
  UNION SELECT actor_email, NULL FROM audit_log
), added AS (
  INSERT INTO users (id, email, name, has_account, role, active, created_at, updated_at)
  SELECT gen_random_uuid(), email, coalesce(min(name), email), false, 'rep', false, now(), now()
  FROM named
  WHERE email IS NOT NULL AND NOT EXISTS (SELECT FROM moving_people known WHERE known.email = named.email)
  GROUP BY email
  RETURNING email, id
)
INSERT INTO moving_people SELECT email, id FROM added;--> statement-breakpoint

CREATE FUNCTION moving_person(address text) RETURNS uuid LANGUAGE sql STABLE STRICT
  RETURN (SELECT id FROM moving_people WHERE email = address);--> statement-breakpoint

CREATE FUNCTION moving_owners(addresses text[]) RETURNS uuid[] LANGUAGE sql STABLE
  RETURN array(
    SELECT id FROM unnest(addresses) WITH ORDINALITY listed (email, position),
      LATERAL (SELECT moving_person(email) AS id) person
    GROUP BY id ORDER BY min(position));--> statement-breakpoint

CREATE FUNCTION moving_copy(store jsonb) RETURNS jsonb LANGUAGE sql STABLE
  RETURN store - 'repEmail' - 'managerEmail' || jsonb_build_object(
    'repId', moving_person(store ->> 'repEmail'),
    'managerId', moving_person(store ->> 'managerEmail'));--> statement-breakpoint

CREATE FUNCTION moving_flags(flags jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE
  RETURN (
    SELECT coalesce(jsonb_object_agg(key,
      jsonb_build_object('reason', 'sentence', 'params', jsonb_build_object('text', value))), '{}')
    FROM jsonb_each(flags));--> statement-breakpoint

-- As org/areas/paths.ts folds a name. The cases are spelt out, because lower() follows the
-- database's locale, and some locales know no capital beyond Z.
CREATE FUNCTION moving_fold(name text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN translate(
    replace(
      regexp_replace(
        btrim(regexp_replace(normalize(coalesce(name, ''), NFKC), '[\t-\r \u1680\u2028\u2029\uFEFF]+', ' ', 'g')),
        '(?<=[A-Za-zΆ-ώἀ-ῼ])Σ(?![A-Za-zΆ-ώἀ-ῼ])', 'ς', 'g'),
      'İ', U&'i\0307'),
      'ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮ'
      'ĴĶĹĻĽŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶŸŹŻŽƁƂƄƆƇƉƊƋƎƏƐƑƓƔƖƗƘƜƝƟƠƢƤƦƧƩƬƮƯƱƲƳƵƷƸƼǍǏǑǓǕǗǙǛ'
      'ǞǠǢǤǦǨǪǬǮǴǶǷǸǺǼǾȀȂȄȆȈȊȌȎȐȒȔȖȘȚȜȞȠȢȤȦȨȪȬȮȰȲȺȻȽȾɁɃɄɅɆɈɊɌɎͰͲͶͿΆΈΉΊΌΎΏΑΒΓΔΕΖΗΘΙΚΛΜΝΞ'
      'ΟΠΡΣΤΥΦΧΨΩΪΫϏϘϚϜϞϠϢϤϦϨϪϬϮϷϺϽϾϿЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯѠѢ'
      'ѤѦѨѪѬѮѰѲѴѶѸѺѼѾҀҊҌҎҐҒҔҖҘҚҜҞҠҢҤҦҨҪҬҮҰҲҴҶҸҺҼҾӀӁӃӅӇӉӋӍӐӒӔӖӘӚӜӞӠӢӤӦӨӪӬӮӰӲӴӶӸӺӼӾԀԂԄԆԈԊ'
      'ԌԎԐԒԔԖԘԚԜԞԠԢԤԦԨԪԬԮԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔՕՖႠႡႢႣႤႥႦႧႨႩႪႫႬႭႮႯႰႱႲႳႴႵႶႷ'
      'ႸႹႺႻႼႽႾႿჀჁჂჃჄჅჇჍᎠᎡᎢᎣᎤᎥᎦᎧᎨᎩᎪᎫᎬᎭᎮᎯᎰᎱᎲᎳᎴᎵᎶᎷᎸᎹᎺᎻᎼᎽᎾᎿᏀᏁᏂᏃᏄᏅᏆᏇᏈᏉᏊᏋᏌᏍᏎᏏᏐᏑᏒᏓᏔᏕᏖᏗᏘᏙᏚᏛᏜᏝᏞᏟ'
      'ᏠᏡᏢᏣᏤᏥᏦᏧᏨᏩᏪᏫᏬᏭᏮᏯᏰᏱᏲᏳᏴᏵᲉᲐᲑᲒᲓᲔᲕᲖᲗᲘᲙᲚᲛᲜᲝᲞᲟᲠᲡᲢᲣᲤᲥᲦᲧᲨᲩᲪᲫᲬᲭᲮᲯᲰᲱᲲᲳᲴᲵᲶᲷᲸᲹᲺᲽᲾᲿḀḂḄḆḈḊḌḎḐḒḔ'
      'ḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼḾṀṂṄṆṈṊṌṎṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌẎẐẒẔẞẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼ'
      'ẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤỦỨỪỬỮỰỲỴỶỸỺỼỾἈἉἊἋἌἍἎἏἘἙἚἛἜἝἨἩἪἫἬἭἮἯἸἹἺἻἼἽἾἿὈὉὊὋὌὍὙὛὝὟὨὩὪὫὬὭὮ'
      'ὯᾈᾉᾊᾋᾌᾍᾎᾏᾘᾙᾚᾛᾜᾝᾞᾟᾨᾩᾪᾫᾬᾭᾮᾯᾸᾹᾺᾼῈῊῌῘῙῚῨῩῪῬῸῺῼℲↃⰀⰁⰂⰃⰄⰅⰆⰇⰈⰉⰊⰋⰌⰍⰎⰏⰐⰑⰒⰓⰔⰕⰖⰗⰘⰙⰚⰛⰜⰝⰞⰟⰠⰡⰢⰣ'
      'ⰤⰥⰦⰧⰨⰩⰪⰫⰬⰭⰮⰯⱠⱢⱣⱤⱧⱩⱫⱭⱮⱯⱰⱲⱵⱾⱿⲀⲂⲄⲆⲈⲊⲌⲎⲐⲒⲔⲖⲘⲚⲜⲞⲠⲢⲤⲦⲨⲪⲬⲮⲰⲲⲴⲶⲸⲺⲼⲾⳀⳂⳄⳆⳈⳊⳌⳎⳐⳒⳔⳖⳘⳚⳜⳞⳠⳢⳫⳭⳲ'
      'ꙀꙂꙄꙆꙈꙊꙌꙎꙐꙒꙔꙖꙘꙚꙜꙞꙠꙢꙤꙦꙨꙪꙬꚀꚂꚄꚆꚈꚊꚌꚎꚐꚒꚔꚖꚘꚚꜢꜤꜦꜨꜪꜬꜮꜲꜴꜶꜸꜺꜼꜾꝀꝂꝄꝆꝈꝊꝌꝎꝐꝒꝔꝖꝘꝚꝜꝞꝠꝢꝤꝦꝨꝪꝬꝮꝹꝻꝽꝾꞀ'
      'ꞂꞄꞆꞋꞍꞐꞒꞖꞘꞚꞜꞞꞠꞢꞤꞦꞨꞪꞫꞬꞭꞮꞰꞱꞲꞳꞴꞶꞸꞺꞼꞾꟀꟂꟄꟅꟆꟇꟉꟋꟌ꟎Ꟑ꟒꟔ꟖꟘꟚꟜꟵ𐐀𐐁𐐂𐐃𐐄𐐅𐐆𐐇𐐈𐐉𐐊𐐋𐐌𐐍𐐎𐐏𐐐𐐑𐐒𐐓𐐔𐐕𐐖𐐗𐐘𐐙𐐚𐐛𐐜𐐝'
      '𐐞𐐟𐐠𐐡𐐢𐐣𐐤𐐥𐐦𐐧𐒰𐒱𐒲𐒳𐒴𐒵𐒶𐒷𐒸𐒹𐒺𐒻𐒼𐒽𐒾𐒿𐓀𐓁𐓂𐓃𐓄𐓅𐓆𐓇𐓈𐓉𐓊𐓋𐓌𐓍𐓎𐓏𐓐𐓑𐓒𐓓𐕰𐕱𐕲𐕳𐕴𐕵𐕶𐕷𐕸𐕹𐕺𐕼𐕽𐕾𐕿𐖀𐖁𐖂𐖃𐖄𐖅𐖆𐖇𐖈𐖉𐖊𐖌𐖍𐖎𐖏𐖐𐖑𐖒𐖔'
      '𐖕𐲀𐲁𐲂𐲃𐲄𐲅𐲆𐲇𐲈𐲉𐲊𐲋𐲌𐲍𐲎𐲏𐲐𐲑𐲒𐲓𐲔𐲕𐲖𐲗𐲘𐲙𐲚𐲛𐲜𐲝𐲞𐲟𐲠𐲡𐲢𐲣𐲤𐲥𐲦𐲧𐲨𐲩𐲪𐲫𐲬𐲭𐲮𐲯𐲰𐲱𐲲𐵐𐵑𐵒𐵓𐵔𐵕𐵖𐵗𐵘𐵙𐵚𐵛𐵜𐵝𐵞𐵟𐵠𐵡𐵢𐵣𐵤𐵥𑢠𑢡𑢢𑢣𑢤𑢥'
      '𑢦𑢧𑢨𑢩𑢪𑢫𑢬𑢭𑢮𑢯𑢰𑢱𑢲𑢳𑢴𑢵𑢶𑢷𑢸𑢹𑢺𑢻𑢼𑢽𑢾𑢿𖹀𖹁𖹂𖹃𖹄𖹅𖹆𖹇𖹈𖹉𖹊𖹋𖹌𖹍𖹎𖹏𖹐𖹑𖹒𖹓𖹔𖹕𖹖𖹗𖹘𖹙𖹚𖹛𖹜𖹝𖹞𖹟𖺠𖺡𖺢𖺣𖺤𖺥𖺦𖺧𖺨𖺩𖺪𖺫𖺬𖺭𖺮𖺯𖺰𖺱𖺲𖺳𖺴𖺵'
      '𖺶𖺷𖺸𞤀𞤁𞤂𞤃𞤄𞤅𞤆𞤇𞤈𞤉𞤊𞤋𞤌𞤍𞤎𞤏𞤐𞤑𞤒𞤓𞤔𞤕𞤖𞤗𞤘𞤙𞤚𞤛𞤜𞤝𞤞𞤟𞤠𞤡',
      'abcdefghijklmnopqrstuvwxyzàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþāăąćĉċčďđēĕėęěĝğġģĥħĩīĭį'
      'ĵķĺļľłńņňŋōŏőœŕŗřśŝşšţťŧũūŭůűųŵŷÿźżžɓƃƅɔƈɖɗƌǝəɛƒɠɣɩɨƙɯɲɵơƣƥʀƨʃƭʈưʊʋƴƶʒƹƽǎǐǒǔǖǘǚǜ'
      'ǟǡǣǥǧǩǫǭǯǵƕƿǹǻǽǿȁȃȅȇȉȋȍȏȑȓȕȗșțȝȟƞȣȥȧȩȫȭȯȱȳⱥȼƚⱦɂƀʉʌɇɉɋɍɏͱͳͷϳάέήίόύώαβγδεζηθικλμνξ'
      'οπρστυφχψωϊϋϗϙϛϝϟϡϣϥϧϩϫϭϯϸϻͻͼͽѐёђѓєѕіїјљњћќѝўџабвгдежзийклмнопрстуфхцчшщъыьэюяѡѣ'
      'ѥѧѩѫѭѯѱѳѵѷѹѻѽѿҁҋҍҏґғҕҗҙқҝҟҡңҥҧҩҫҭүұҳҵҷҹһҽҿӏӂӄӆӈӊӌӎӑӓӕӗәӛӝӟӡӣӥӧөӫӭӯӱӳӵӷӹӻӽӿԁԃԅԇԉԋ'
      'ԍԏԑԓԕԗԙԛԝԟԡԣԥԧԩԫԭԯաբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆⴀⴁⴂⴃⴄⴅⴆⴇⴈⴉⴊⴋⴌⴍⴎⴏⴐⴑⴒⴓⴔⴕⴖⴗ'
      'ⴘⴙⴚⴛⴜⴝⴞⴟⴠⴡⴢⴣⴤⴥⴧⴭꭰꭱꭲꭳꭴꭵꭶꭷꭸꭹꭺꭻꭼꭽꭾꭿꮀꮁꮂꮃꮄꮅꮆꮇꮈꮉꮊꮋꮌꮍꮎꮏꮐꮑꮒꮓꮔꮕꮖꮗꮘꮙꮚꮛꮜꮝꮞꮟꮠꮡꮢꮣꮤꮥꮦꮧꮨꮩꮪꮫꮬꮭꮮꮯ'
      'ꮰꮱꮲꮳꮴꮵꮶꮷꮸꮹꮺꮻꮼꮽꮾꮿᏸᏹᏺᏻᏼᏽᲊაბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰჱჲჳჴჵჶჷჸჹჺჽჾჿḁḃḅḇḉḋḍḏḑḓḕ'
      'ḗḙḛḝḟḡḣḥḧḩḫḭḯḱḳḵḷḹḻḽḿṁṃṅṇṉṋṍṏṑṓṕṗṙṛṝṟṡṣṥṧṩṫṭṯṱṳṵṷṹṻṽṿẁẃẅẇẉẋẍẏẑẓẕßạảấầẩẫậắằẳẵặẹẻẽ'
      'ếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹỻỽỿἀἁἂἃἄἅἆἇἐἑἒἓἔἕἠἡἢἣἤἥἦἧἰἱἲἳἴἵἶἷὀὁὂὃὄὅὑὓὕὗὠὡὢὣὤὥὦ'
      'ὧᾀᾁᾂᾃᾄᾅᾆᾇᾐᾑᾒᾓᾔᾕᾖᾗᾠᾡᾢᾣᾤᾥᾦᾧᾰᾱὰᾳὲὴῃῐῑὶῠῡὺῥὸὼῳⅎↄⰰⰱⰲⰳⰴⰵⰶⰷⰸⰹⰺⰻⰼⰽⰾⰿⱀⱁⱂⱃⱄⱅⱆⱇⱈⱉⱊⱋⱌⱍⱎⱏⱐⱑⱒⱓ'
      'ⱔⱕⱖⱗⱘⱙⱚⱛⱜⱝⱞⱟⱡɫᵽɽⱨⱪⱬɑɱɐɒⱳⱶȿɀⲁⲃⲅⲇⲉⲋⲍⲏⲑⲓⲕⲗⲙⲛⲝⲟⲡⲣⲥⲧⲩⲫⲭⲯⲱⲳⲵⲷⲹⲻⲽⲿⳁⳃⳅⳇⳉⳋⳍⳏⳑⳓⳕⳗⳙⳛⳝⳟⳡⳣⳬⳮⳳ'
      'ꙁꙃꙅꙇꙉꙋꙍꙏꙑꙓꙕꙗꙙꙛꙝꙟꙡꙣꙥꙧꙩꙫꙭꚁꚃꚅꚇꚉꚋꚍꚏꚑꚓꚕꚗꚙꚛꜣꜥꜧꜩꜫꜭꜯꜳꜵꜷꜹꜻꜽꜿꝁꝃꝅꝇꝉꝋꝍꝏꝑꝓꝕꝗꝙꝛꝝꝟꝡꝣꝥꝧꝩꝫꝭꝯꝺꝼᵹꝿꞁ'
      'ꞃꞅꞇꞌɥꞑꞓꞗꞙꞛꞝꞟꞡꞣꞥꞧꞩɦɜɡɬɪʞʇʝꭓꞵꞷꞹꞻꞽꞿꟁꟃꞔʂᶎꟈꟊɤꟍ꟏ꟑꟓꟕꟗꟙꟛƛꟶ𐐨𐐩𐐪𐐫𐐬𐐭𐐮𐐯𐐰𐐱𐐲𐐳𐐴𐐵𐐶𐐷𐐸𐐹𐐺𐐻𐐼𐐽𐐾𐐿𐑀𐑁𐑂𐑃𐑄𐑅'
      '𐑆𐑇𐑈𐑉𐑊𐑋𐑌𐑍𐑎𐑏𐓘𐓙𐓚𐓛𐓜𐓝𐓞𐓟𐓠𐓡𐓢𐓣𐓤𐓥𐓦𐓧𐓨𐓩𐓪𐓫𐓬𐓭𐓮𐓯𐓰𐓱𐓲𐓳𐓴𐓵𐓶𐓷𐓸𐓹𐓺𐓻𐖗𐖘𐖙𐖚𐖛𐖜𐖝𐖞𐖟𐖠𐖡𐖣𐖤𐖥𐖦𐖧𐖨𐖩𐖪𐖫𐖬𐖭𐖮𐖯𐖰𐖱𐖳𐖴𐖵𐖶𐖷𐖸𐖹𐖻'
      '𐖼𐳀𐳁𐳂𐳃𐳄𐳅𐳆𐳇𐳈𐳉𐳊𐳋𐳌𐳍𐳎𐳏𐳐𐳑𐳒𐳓𐳔𐳕𐳖𐳗𐳘𐳙𐳚𐳛𐳜𐳝𐳞𐳟𐳠𐳡𐳢𐳣𐳤𐳥𐳦𐳧𐳨𐳩𐳪𐳫𐳬𐳭𐳮𐳯𐳰𐳱𐳲𐵰𐵱𐵲𐵳𐵴𐵵𐵶𐵷𐵸𐵹𐵺𐵻𐵼𐵽𐵾𐵿𐶀𐶁𐶂𐶃𐶄𐶅𑣀𑣁𑣂𑣃𑣄𑣅'
      '𑣆𑣇𑣈𑣉𑣊𑣋𑣌𑣍𑣎𑣏𑣐𑣑𑣒𑣓𑣔𑣕𑣖𑣗𑣘𑣙𑣚𑣛𑣜𑣝𑣞𑣟𖹠𖹡𖹢𖹣𖹤𖹥𖹦𖹧𖹨𖹩𖹪𖹫𖹬𖹭𖹮𖹯𖹰𖹱𖹲𖹳𖹴𖹵𖹶𖹷𖹸𖹹𖹺𖹻𖹼𖹽𖹾𖹿𖺻𖺼𖺽𖺾𖺿𖻀𖻁𖻂𖻃𖻄𖻅𖻆𖻇𖻈𖻉𖻊𖻋𖻌𖻍𖻎𖻏𖻐'
      '𖻑𖻒𖻓𞤢𞤣𞤤𞤥𞤦𞤧𞤨𞤩𞤪𞤫𞤬𞤭𞤮𞤯𞤰𞤱𞤲𞤳𞤴𞤵𞤶𞤷𞤸𞤹𞤺𞤻𞤼𞤽𞤾𞤿𞥀𞥁𞥂𞥃');--> statement-breakpoint

CREATE FUNCTION moving_id(path text) RETURNS uuid LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN path <> E'\t\t' THEN left(encode(sha256(convert_to(path, 'UTF8')), 'hex'), 32)::uuid END;--> statement-breakpoint

CREATE FUNCTION moving_spelling(zone text, region text, territory text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN encode(sha256(convert_to(quote_nullable(zone) || quote_nullable(region) || quote_nullable(territory), 'UTF8')), 'hex');--> statement-breakpoint

CREATE TABLE moving_paths AS
  SELECT moving_spelling(zone, region, territory) AS spelling,
    moving_fold(zone) AS zone, moving_fold(region) AS region, moving_fold(territory) AS territory
  FROM (
    SELECT zone, region, territory FROM retailers
    UNION SELECT zone, region, territory FROM retailer_departures
    UNION SELECT zone, region, NULL FROM users
    UNION SELECT zone, region, NULL FROM tracks
    UNION SELECT retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory' FROM visits
    UNION SELECT retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory' FROM attempts) spelt;--> statement-breakpoint

ALTER TABLE moving_paths ADD PRIMARY KEY (spelling), ADD COLUMN path text, ADD COLUMN id uuid;--> statement-breakpoint

UPDATE moving_paths SET
  path = concat_ws(E'\t', zone, region, territory),
  id = moving_id(concat_ws(E'\t', zone, region, territory));--> statement-breakpoint

CREATE FUNCTION moving_area(its_zone text, its_region text, its_territory text) RETURNS uuid LANGUAGE sql STABLE
  RETURN (SELECT id FROM moving_paths WHERE spelling = moving_spelling(its_zone, its_region, its_territory));--> statement-breakpoint

CREATE TABLE "areas" (
  "id" uuid PRIMARY KEY NOT NULL,
  "path" text NOT NULL,
  "zone_id" uuid,
  "region_id" uuid
);--> statement-breakpoint

INSERT INTO areas
SELECT DISTINCT id, path, moving_id(zone || E'\t\t'), moving_id(concat_ws(E'\t', zone, region, ''))
FROM moving_paths WHERE id IS NOT NULL;--> statement-breakpoint

CREATE INDEX "areas_region" ON "areas" USING btree ("region_id");--> statement-breakpoint

ANALYZE moving_people, moving_paths;--> statement-breakpoint

UPDATE users SET manager_id = moving_person(manager_email), area_id = moving_area(zone, region, NULL);--> statement-breakpoint
ALTER TABLE "users" DROP COLUMN "manager_email";--> statement-breakpoint
CREATE UNIQUE INDEX "users_code" ON "users" USING btree (lower("code" collate "C"));--> statement-breakpoint
CREATE INDEX "users_manager" ON "users" USING btree ("manager_id");--> statement-breakpoint

ALTER TABLE "regions" RENAME COLUMN "regional_manager_email" TO "regional_manager_id";--> statement-breakpoint
ALTER TABLE "regions" RENAME COLUMN "zonal_manager_email" TO "zonal_manager_id";--> statement-breakpoint
ALTER TABLE "regions" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "regions"
  ALTER COLUMN "regional_manager_id" TYPE uuid USING moving_person(regional_manager_id),
  ALTER COLUMN "zonal_manager_id" TYPE uuid USING moving_person(zonal_manager_id),
  ALTER COLUMN "area_id" TYPE uuid USING moving_id(key || E'\t');--> statement-breakpoint
ALTER TABLE "regions" ALTER COLUMN "area_id" SET NOT NULL, ADD CONSTRAINT "regions_areaId_unique" UNIQUE("area_id");--> statement-breakpoint
CREATE INDEX "regions_regional_manager" ON "regions" USING btree ("regional_manager_id");--> statement-breakpoint
CREATE INDEX "regions_zonal_manager" ON "regions" USING btree ("zonal_manager_id");--> statement-breakpoint

-- A change of type rewrites a table once, and leaves no dead rows as an UPDATE would.
ALTER TABLE "retailers" RENAME COLUMN "rep_email" TO "rep_id";--> statement-breakpoint
ALTER TABLE "retailers" RENAME COLUMN "manager_email" TO "manager_id";--> statement-breakpoint
ALTER TABLE "retailers" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "retailers"
  ALTER COLUMN "rep_id" TYPE uuid USING moving_person(rep_id),
  ALTER COLUMN "manager_id" TYPE uuid USING moving_person(manager_id),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(zone, region, territory);--> statement-breakpoint

ALTER TABLE "retailer_departures" RENAME COLUMN "rep_email" TO "rep_id";--> statement-breakpoint
ALTER TABLE "retailer_departures" RENAME COLUMN "manager_email" TO "manager_id";--> statement-breakpoint
ALTER TABLE "retailer_departures" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "retailer_departures"
  ALTER COLUMN "rep_id" TYPE uuid USING moving_person(rep_id),
  ALTER COLUMN "manager_id" TYPE uuid USING moving_person(manager_id),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(zone, region, territory);--> statement-breakpoint

CREATE INDEX "retailers_area" ON "retailers" USING btree ("area_id");--> statement-breakpoint

ALTER TABLE "audit_log" RENAME COLUMN "actor_email" TO "actor_id";--> statement-breakpoint
ALTER TABLE "audit_log" ALTER COLUMN "actor_id" TYPE uuid USING moving_person(actor_id);--> statement-breakpoint
ALTER TABLE "retailer_changes" ALTER COLUMN "changed_by" TYPE uuid USING moving_person(changed_by);--> statement-breakpoint
ALTER TABLE "authenticators" ALTER COLUMN "enrolled_by" TYPE uuid USING moving_person(enrolled_by);--> statement-breakpoint
ALTER TABLE "imports" ALTER COLUMN "started_by" TYPE uuid USING moving_person(started_by);--> statement-breakpoint

ALTER TABLE "visits" RENAME COLUMN "settled_at" TO "processed_at";--> statement-breakpoint
ALTER TABLE "tracks" RENAME COLUMN "settles_at" TO "processes_at";--> statement-breakpoint
ALTER TABLE "attempts" RENAME COLUMN "refusal_detail" TO "refusal";--> statement-breakpoint

ALTER TABLE "visits" RENAME COLUMN "owners" TO "owner_ids";--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "area_id" uuid, ALTER COLUMN "owner_ids" DROP DEFAULT;--> statement-breakpoint
ALTER TABLE "visits"
  ALTER COLUMN "owner_ids" TYPE uuid[] USING moving_owners(owner_ids),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory'),
  ALTER COLUMN "retailer" TYPE jsonb USING moving_copy(retailer),
  DROP COLUMN "rep_email",
  ALTER COLUMN "reviewed_by" TYPE uuid USING moving_person(reviewed_by),
  ALTER COLUMN "flags" TYPE jsonb USING moving_flags(flags);--> statement-breakpoint
ALTER TABLE "visits" ALTER COLUMN "owner_ids" SET DEFAULT '{}';--> statement-breakpoint

ALTER TABLE "attempts" RENAME COLUMN "owners" TO "owner_ids";--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "area_id" uuid, ALTER COLUMN "owner_ids" DROP DEFAULT;--> statement-breakpoint
ALTER TABLE "attempts"
  ALTER COLUMN "owner_ids" TYPE uuid[] USING moving_owners(owner_ids),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory'),
  ALTER COLUMN "retailer" TYPE jsonb USING moving_copy(retailer),
  DROP COLUMN "rep_email",
  ALTER COLUMN "excused_by" TYPE uuid USING moving_person(excused_by),
  ALTER COLUMN "refusal" TYPE jsonb USING jsonb_build_object('reason', NULL, 'params', jsonb_build_object('text', refusal));--> statement-breakpoint
ALTER TABLE "attempts" ALTER COLUMN "owner_ids" SET DEFAULT '{}';--> statement-breakpoint

ALTER TABLE "tracks" RENAME COLUMN "owners" TO "owner_ids";--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "tracks"
  ALTER COLUMN "owner_ids" TYPE uuid[] USING moving_owners(owner_ids),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(zone, region, NULL);--> statement-breakpoint

DROP TABLE "visit_owners";--> statement-breakpoint
CREATE TABLE "visit_owners" (
  "owner_id" uuid NOT NULL,
  "captured_at" timestamp (3) with time zone NOT NULL,
  "visit_id" uuid NOT NULL
);--> statement-breakpoint
INSERT INTO visit_owners SELECT unnest(owner_ids), captured_at, id FROM visits;--> statement-breakpoint
ALTER TABLE "visit_owners" ADD CONSTRAINT "visit_owners_owner_id_captured_at_visit_id_pk" PRIMARY KEY("owner_id","captured_at","visit_id");--> statement-breakpoint

DROP FUNCTION moving_area, moving_spelling, moving_id, moving_fold, moving_flags, moving_copy, moving_owners, moving_person;--> statement-breakpoint
DROP TABLE moving_addresses, moving_people, moving_paths;--> statement-breakpoint
ANALYZE users, areas, regions, retailers, visits, visit_owners, attempts, tracks;
