# The deployment on AWS, for `npm run deploy`. docs/aws.md explains the parameters.
service: headgate
configValidationMode: error
# It keeps each stage on its bucket and its settings, and gives the `stage` variables.
plugins: [./scripts/deploy/plugin.mjs]

params:
  default:
    existingBucket: ""
    bucketName: ""
    tagStatus: "false"
    secretsPath: /headgate
    inventory: ""
    kmsKeyArn: ""
    operatorRoleArn: ""
    schedule: cron(0 3 * * ? *)
    concurrency: ""

custom:
  prefix: ${self:service}-${sls:stage}
  bucket: !If &bucket [NewBucket, !Ref Archive, !Ref ExistingBucket]
  bucketArn: !Join &bucketArn ["", ["arn:", !Ref AWS::Partition, ":s3:::", *bucket]]
  files: !Join &files ["", [*bucketArn, "/*"]]
  records: !Join &records ["", [*bucketArn, "/.headgate/*"]]
  ownObjects: &ownObjects
    - !Join ["", [*bucketArn, "/*.verdict.json"]]
    - !Join ["", [*bucketArn, "/*.metadata.json"]]
    - *records

  # Lambda's record of a failed or expired event goes to give-up. That queues a throttled check again, which is no loop.
  reported: &reported
    recursiveLoop: Allow
    destinations:
      onFailure: { type: sqs, arn: !GetAtt FailuresQueue.Arn }
  validator: &validator
    <<: *reported
    timeout: 900

  role: &role
    Path: /headgate/${sls:stage}/
    AssumeRolePolicyDocument:
      Version: "2012-10-17"
      Statement: [{ Effect: Allow, Principal: { Service: lambda.amazonaws.com }, Action: sts:AssumeRole }]

  # The statements that the roles are made of. None lets a function change or delete a submitter's file.
  statements:
    - &log
      Effect: Allow
      Action: [logs:CreateLogStream, logs:PutLogEvents]
      Resource: !Sub arn:${AWS::Partition}:logs:${AWS::Region}:${AWS::AccountId}:log-group:/aws/lambda/${self:custom.prefix}-*
    # Without this, S3 answers 403 for a key that is absent.
    - &list { Effect: Allow, Action: s3:ListBucket, Resource: *bucketArn }
    - &read { Effect: Allow, Action: s3:GetObject, Resource: *files }
    - &record { Effect: Allow, Action: [s3:PutObject, s3:DeleteObject], Resource: *ownObjects }
    - !If &tag
      - TagsStatus
      - Effect: Allow
        Action: [s3:GetObjectTagging, s3:PutObjectTagging, s3:GetObjectVersionTagging, s3:PutObjectVersionTagging]
        Resource: *files
      - !Ref AWS::NoValue
    - !If &useKey
      - HasKey
      - { Effect: Allow, Action: [kms:Decrypt, kms:GenerateDataKey], Resource: !Ref KmsKeyArn }
      - !Ref AWS::NoValue
    - &announce
      Effect: Allow
      Action: sqs:SendMessage
      Resource: [!GetAtt WebhooksQueue.Arn, !GetAtt DatasetsQueue.Arn]
  consume: &consume [sqs:ReceiveMessage, sqs:DeleteMessage, sqs:GetQueueAttributes]

  queue: &queue { MessageRetentionPeriod: 1209600, SqsManagedSseEnabled: true }
  raised: &raised
    EvaluationPeriods: 1
    Threshold: 0
    ComparisonOperator: GreaterThanThreshold
    TreatMissingData: notBreaching
    AlarmActions: [!Ref AlarmTopic]
  alarm: &alarm { <<: *raised, Period: 300, Statistic: Maximum }

provider:
  name: aws
  runtime: nodejs24.x
  architecture: arm64
  memorySize: 1024
  versionFunctions: false
  logRetentionInDays: 30
  environment:
    BUCKET: *bucket
    TAG_STATUS: !Ref TagStatus
    METRICS_NAMESPACE: ${self:custom.prefix}
    UPLOADS_QUEUE: !Ref UploadsQueue
    WEBHOOKS_QUEUE: !Ref WebhooksQueue
    DATASETS_QUEUE: !Ref DatasetsQueue

package:
  individually: true
  excludeDevDependencies: false
  patterns: ["!**"]

# `share` is the given number where the account may run 100 functions at once, and less in a smaller one.
functions:
  dispatch:
    <<: *reported
    handler: build/functions/dispatch/index.handler
    package: { patterns: [build/functions/dispatch/**] }
    role: !Sub ${DispatchRole.Arn}
    memorySize: 512
    timeout: 60
    environment:
      VALIDATOR_PREFIX: ${self:custom.prefix}-validate-
    events:
      - sqs: { arn: !GetAtt UploadsQueue.Arn, batchSize: 10, functionResponseType: ReportBatchItemFailures }

  validate-fits:
    <<: *validator
    handler: build/functions/validate-fits/index.handler
    package: { patterns: [build/functions/validate-fits/**] }
    role: !Sub ${ValidateFitsRole.Arn}
  validate-idfits:
    <<: *validator
    handler: build/functions/validate-idfits/index.handler
    package: { patterns: [build/functions/validate-idfits/**] }
    role: !Sub ${ValidateIdfitsRole.Arn}
  validate-netcdf:
    <<: *validator
    handler: build/functions/validate-netcdf/index.handler
    package: { patterns: [build/functions/validate-netcdf/**] }
    role: !Sub ${ValidateNetcdfRole.Arn}
  validate-cdf:
    <<: *validator
    handler: build/functions/validate-cdf/index.handler
    package: { patterns: [build/functions/validate-cdf/**] }
    role: !Sub ${ValidateCdfRole.Arn}
  validate-cef:
    <<: *validator
    handler: build/functions/validate-cef/index.handler
    package: { patterns: [build/functions/validate-cef/**] }
    role: !Sub ${ValidateCefRole.Arn}
  validate-ames:
    <<: *validator
    handler: build/functions/validate-ames/index.handler
    package: { patterns: [build/functions/validate-ames/**] }
    role: !Sub ${ValidateAmesRole.Arn}
  validate-icartt:
    <<: *validator
    handler: build/functions/validate-icartt/index.handler
    package: { patterns: [build/functions/validate-icartt/**] }
    role: !Sub ${ValidateIcarttRole.Arn}
  validate-icebridge:
    <<: *validator
    handler: build/functions/validate-icebridge/index.handler
    package: { patterns: [build/functions/validate-icebridge/**] }
    role: !Sub ${ValidateIcebridgeRole.Arn}
  validate-sft:
    <<: *validator
    handler: build/functions/validate-sft/index.handler
    package: { patterns: [build/functions/validate-sft/**] }
    role: !Sub ${ValidateSftRole.Arn}
  validate-sfdu:
    <<: *validator
    handler: build/functions/validate-sfdu/index.handler
    package: { patterns: [build/functions/validate-sfdu/**] }
    role: !Sub ${ValidateSfduRole.Arn}
  validate-istp-lz:
    <<: *validator
    handler: build/functions/validate-istp-lz/index.handler
    package: { patterns: [build/functions/validate-istp-lz/**] }
    role: !Sub ${ValidateIstpLzRole.Arn}
  validate-xas:
    <<: *validator
    handler: build/functions/validate-xas/index.handler
    package: { patterns: [build/functions/validate-xas/**] }
    role: !Sub ${ValidateXasRole.Arn}
  validate-df:
    <<: *validator
    handler: build/functions/validate-df/index.handler
    package: { patterns: [build/functions/validate-df/**] }
    role: !Sub ${ValidateDfRole.Arn}

  give-up:
    handler: build/functions/give-up/index.handler
    package: { patterns: [build/functions/give-up/**] }
    role: !Sub ${GiveUpRole.Arn}
    memorySize: 512
    timeout: 60
    recursiveLoop: Allow
    environment:
      FUNCTION_PREFIX: ${self:custom.prefix}-
      STALE_QUEUE: !Ref StaleQueue
    events:
      - sqs: { arn: !GetAtt FailuresQueue.Arn, batchSize: 10, functionResponseType: ReportBatchItemFailures }

  dataset:
    handler: build/functions/dataset/index.handler
    package: { patterns: [build/functions/dataset/**] }
    role: !Sub ${DatasetRole.Arn}
    timeout: 900
    # A set that is not yet quiet goes back on this function's own queue, which Lambda would take for a loop.
    recursiveLoop: Allow
    environment:
      FAILURES_QUEUE: !Ref FailuresQueue
      STALE_QUEUE: !Ref StaleQueue
    events:
      - sqs:
          arn: !GetAtt DatasetsQueue.Arn
          batchSize: 1
          maximumConcurrency: ${stage(5):share}
          functionResponseType: ReportBatchItemFailures

  notify:
    handler: build/functions/notify/index.handler
    package: { patterns: [build/functions/notify/**] }
    role: !Sub ${NotifyRole.Arn}
    memorySize: 256
    timeout: 60
    # A retry goes back on this function's own queue, which Lambda would take for a loop.
    recursiveLoop: Allow
    environment:
      DIGESTS_QUEUE: !Ref DigestsQueue
      SLACK_QUEUE: !Ref SlackQueue
    events:
      - sqs: { arn: !GetAtt WebhooksQueue.Arn, batchSize: 1, functionResponseType: ReportBatchItemFailures }
      - sqs: { arn: !GetAtt SlackQueue.Arn, batchSize: 1, functionResponseType: ReportBatchItemFailures }

  digest:
    handler: build/functions/digest/index.handler
    package: { patterns: [build/functions/digest/**] }
    role: !Sub ${DigestRole.Arn}
    memorySize: 2048
    timeout: 900
    # So does the timer of a digest that is not yet due.
    recursiveLoop: Allow
    environment:
      DIGESTS_QUEUE: !Ref DigestsQueue
    events:
      - schedule: { rate: [rate(1 hour)], input: {} }
      - sqs:
          arn: !GetAtt DigestsQueue.Arn
          batchSize: 1
          maximumConcurrency: ${stage(5):share}
          functionResponseType: ReportBatchItemFailures

  sweep:
    handler: build/functions/sweep/index.handler
    package: { patterns: [build/functions/sweep/**] }
    role: !Sub ${SweepRole.Arn}
    timeout: 900
    # So does the next page of the listing.
    recursiveLoop: Allow
    environment:
      PAGES_QUEUE: !Ref PagesQueue
      STALE_QUEUE: !Ref StaleQueue
      INVENTORY: !Ref Inventory
    events:
      - schedule: { rate: ["${stage:schedule}"], input: {} }
      - sqs:
          arn: !GetAtt PagesQueue.Arn
          batchSize: 1
          maximumConcurrency: ${stage(10):share}
          functionResponseType: ReportBatchItemFailures

  revalidate:
    <<: *reported
    handler: build/functions/revalidate/index.handler
    package: { patterns: [build/functions/revalidate/**] }
    role: !Sub ${RevalidateRole.Arn}
    memorySize: 2048
    timeout: 900
    events:
      - sqs:
          arn: !GetAtt StaleQueue.Arn
          batchSize: 10
          maximumConcurrency: ${stage(20):share}
          functionResponseType: ReportBatchItemFailures

  batch:
    handler: build/functions/batch/index.handler
    package: { patterns: [build/functions/batch/**] }
    role: !Sub ${BatchRole.Arn}
    timeout: 900

resources:
  Parameters:
    ExistingBucket: { Type: String, Default: "${stage:existingBucket}" }
    BucketName: { Type: String, Default: "${stage:bucketName}" }
    TagStatus: { Type: String, Default: "${stage:tagStatus}", AllowedValues: ["true", "false"] }
    Inventory: { Type: String, Default: "${stage:inventory}", AllowedPattern: "^(s3://[^/]+/.+)?$" }
    KmsKeyArn: { Type: String, Default: "${stage:kmsKeyArn}" }
    OperatorRoleArn: { Type: String, Default: "${stage:operatorRoleArn}" }

  Conditions:
    NewBucket: !Equals [!Ref ExistingBucket, ""]
    HasBucketName: !Not [!Equals [!Ref BucketName, ""]]
    TagsStatus: !Equals [!Ref TagStatus, "true"]
    HasInventory: !Not [!Equals [!Ref Inventory, ""]]
    HasKey: !Not [!Equals [!Ref KmsKeyArn, ""]]
    HasOperator: !Not [!Equals [!Ref OperatorRoleArn, ""]]

  Resources:
    Archive:
      Type: AWS::S3::Bucket
      Condition: NewBucket
      # A bucket left by a failed first deployment would be in the way of the second.
      DeletionPolicy: RetainExceptOnCreate
      UpdateReplacePolicy: Retain
      Properties:
        BucketName: !If [HasBucketName, !Ref BucketName, !Ref AWS::NoValue]
        NotificationConfiguration:
          EventBridgeConfiguration: { EventBridgeEnabled: true }
        PublicAccessBlockConfiguration:
          { BlockPublicAcls: true, BlockPublicPolicy: true, IgnorePublicAcls: true, RestrictPublicBuckets: true }
        LifecycleConfiguration:
          Rules: [{ Status: Enabled, AbortIncompleteMultipartUpload: { DaysAfterInitiation: 7 } }]

    ArchivePolicy:
      Type: AWS::S3::BucketPolicy
      Condition: NewBucket
      Properties:
        Bucket: !Ref Archive
        PolicyDocument:
          Version: "2012-10-17"
          Statement:
            - Sid: OnlyHeadgateWritesSidecars
              Effect: Deny
              Principal: "*"
              Action: [s3:PutObject, s3:DeleteObject, s3:DeleteObjectVersion]
              Resource:
                - !Sub ${Archive.Arn}/*.verdict.json
                - !Sub ${Archive.Arn}/*.metadata.json
                - !Sub ${Archive.Arn}/.headgate/*
              Condition:
                ArnNotLike: &trusted
                  aws:PrincipalArn:
                    - !Sub arn:${AWS::Partition}:iam::${AWS::AccountId}:role/headgate/${sls:stage}/*
                    - !If [HasOperator, !Ref OperatorRoleArn, !Ref AWS::NoValue]
            - Sid: OnlyHeadgateSetsTheStatusTag
              Effect: Deny
              Principal: "*"
              Action: [s3:PutObject, s3:PutObjectTagging, s3:PutObjectVersionTagging]
              Resource: !Sub ${Archive.Arn}/*
              Condition:
                # A condition on a tag ignores the case of its key.
                ForAnyValue:StringEqualsIgnoreCase: { s3:RequestObjectTagKeys: headgate-status }
                ArnNotLike: *trusted

    UploadsRule:
      Type: AWS::Events::Rule
      Properties:
        EventPattern:
          source: [aws.s3]
          detail-type: [Object Created, Object Deleted, Object Restore Completed]
          detail:
            bucket: { name: [*bucket] }
            # Only wildcards can leave out both a start and an ending. dispatch passes over these keys too.
            object: { key: [{ anything-but: { wildcard: [".headgate/*", "*.verdict.json", "*.metadata.json"] } }] }
        Targets:
          - Id: uploads
            Arn: !GetAtt UploadsQueue.Arn
            DeadLetterConfig: { Arn: !GetAtt DeadLetters.Arn }

    EventsMaySend:
      Type: AWS::SQS::QueuePolicy
      Properties:
        Queues: [!Ref UploadsQueue, !Ref DeadLetters]
        PolicyDocument:
          Version: "2012-10-17"
          Statement:
            - Effect: Allow
              Principal: { Service: events.amazonaws.com }
              Action: sqs:SendMessage
              Resource: "*"
              Condition:
                ArnEquals: { aws:SourceArn: !GetAtt UploadsRule.Arn }

    # Each visibility timeout is six times that of the queue's function. SQS counts throttled deliveries too. So what the
    # uploads and stale queues give up gets a last attempt from give-up, and the others keep a message for four days.
    UploadsQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 360
        RedrivePolicy: { deadLetterTargetArn: !GetAtt FailuresQueue.Arn, maxReceiveCount: 5 }
    FailuresQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 360
        RedrivePolicy: { deadLetterTargetArn: !GetAtt DeadLetters.Arn, maxReceiveCount: 960 }
    WebhooksQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 360
        RedrivePolicy: { deadLetterTargetArn: !GetAtt WebhookDeadLetters.Arn, maxReceiveCount: 960 }
    PagesQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 5400
        RedrivePolicy: { deadLetterTargetArn: !GetAtt DeadLetters.Arn, maxReceiveCount: 64 }
    StaleQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 5400
        RedrivePolicy: { deadLetterTargetArn: !GetAtt FailuresQueue.Arn, maxReceiveCount: 5 }
    DatasetsQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 5400
        RedrivePolicy: { deadLetterTargetArn: !GetAtt DeadLetters.Arn, maxReceiveCount: 64 }
    DigestsQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        VisibilityTimeout: 5400
        RedrivePolicy: { deadLetterTargetArn: !GetAtt DeadLetters.Arn, maxReceiveCount: 64 }
    # Its order keeps the messages for one Slack endpoint a second apart.
    SlackQueue:
      Type: AWS::SQS::Queue
      Properties:
        <<: *queue
        FifoQueue: true
        QueueName: ${self:custom.prefix}-slack.fifo
        VisibilityTimeout: 360
        RedrivePolicy: { deadLetterTargetArn: !GetAtt SlackDeadLetters.Arn, maxReceiveCount: 960 }
    DeadLetters:
      Type: AWS::SQS::Queue
      Properties: *queue
    WebhookDeadLetters:
      Type: AWS::SQS::Queue
      Properties: *queue
    SlackDeadLetters:
      Type: AWS::SQS::Queue
      Properties: { <<: *queue, FifoQueue: true, QueueName: "${self:custom.prefix}-slack-dead-letters.fifo" }

    AlarmTopic:
      Type: AWS::SNS::Topic
    DeadLettersAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: An event, a data set, the timer of a digest or a step of the sweep was lost. A file may have no verdict until the next sweep.
        Namespace: AWS/SQS
        MetricName: ApproximateNumberOfMessagesVisible
        Dimensions: [{ Name: QueueName, Value: !GetAtt DeadLetters.QueueName }]
    WebhookDeadLettersAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: The notify function keeps failing on a message. Read its log, then redrive the queue.
        Namespace: AWS/SQS
        MetricName: ApproximateNumberOfMessagesVisible
        Dimensions: [{ Name: QueueName, Value: !GetAtt WebhookDeadLetters.QueueName }]
    SlackDeadLettersAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: The notify function keeps failing on a message for Slack. Read its log, then redrive the queue.
        Namespace: AWS/SQS
        MetricName: ApproximateNumberOfMessagesVisible
        Dimensions: [{ Name: QueueName, Value: !GetAtt SlackDeadLetters.QueueName }]
    UploadsWaitingAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *raised
        AlarmDescription: Uploads wait, and for 15 minutes dispatch has taken none, though it is not throttled. Read its log, and see that its trigger is enabled.
        Metrics:
          - { Id: stuck, Expression: "IF(age > 900 AND FILL(taken, 0) + FILL(throttled, 0) == 0, 1, 0)" }
          - Id: age
            ReturnData: false
            MetricStat:
              Period: 900
              Stat: Maximum
              Metric: &ofUploads
                Namespace: AWS/SQS
                MetricName: ApproximateAgeOfOldestMessage
                Dimensions: [{ Name: QueueName, Value: !GetAtt UploadsQueue.QueueName }]
          - Id: taken
            ReturnData: false
            MetricStat: { Period: 900, Stat: Sum, Metric: { <<: *ofUploads, MetricName: NumberOfMessagesDeleted } }
          - Id: throttled
            ReturnData: false
            MetricStat:
              Period: 900
              Stat: Sum
              Metric:
                Namespace: AWS/Lambda
                MetricName: Throttles
                Dimensions: [{ Name: FunctionName, Value: !Ref DispatchLambdaFunction }]
    MessagesFailingAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: A function keeps failing on a message of its queue. Search the logs for "A message failed", which gives the error.
        Namespace: ${self:custom.prefix}
        MetricName: MessagesFailing
        Dimensions: [{ Name: service, Value: headgate }]
    CrashesAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *raised
        AlarmDescription: One of give-up, dataset, notify and digest timed out, ran out of memory or could not start. Its log says which. Its messages come again for four days.
        Metrics:
          - { Id: crashes, Expression: SUM(METRICS()) }
          - Id: giveUp
            ReturnData: false
            MetricStat:
              Period: 300
              Stat: Sum
              Metric:
                Namespace: AWS/Lambda
                MetricName: Errors
                Dimensions: [{ Name: FunctionName, Value: !Ref GiveDashupLambdaFunction }]
          - Id: dataset
            ReturnData: false
            MetricStat:
              Period: 300
              Stat: Sum
              Metric:
                Namespace: AWS/Lambda
                MetricName: Errors
                Dimensions: [{ Name: FunctionName, Value: !Ref DatasetLambdaFunction }]
          - Id: notify
            ReturnData: false
            MetricStat:
              Period: 300
              Stat: Sum
              Metric:
                Namespace: AWS/Lambda
                MetricName: Errors
                Dimensions: [{ Name: FunctionName, Value: !Ref NotifyLambdaFunction }]
          - Id: digest
            ReturnData: false
            MetricStat:
              Period: 300
              Stat: Sum
              Metric:
                Namespace: AWS/Lambda
                MetricName: Errors
                Dimensions: [{ Name: FunctionName, Value: !Ref DigestLambdaFunction }]
    WebhooksGivenUpAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: A webhook was given up. Mend the endpoint, then run headgate replay.
        Namespace: ${self:custom.prefix}
        MetricName: WebhooksGivenUp
        Dimensions: [{ Name: service, Value: headgate }]
    ChecksGivenUpAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: A check ran and failed each time, and its file was marked unchecked. The log of give-up names it.
        Namespace: ${self:custom.prefix}
        MetricName: ChecksGivenUp
        Dimensions: [{ Name: service, Value: headgate }]
    SweepAlarm:
      Type: AWS::CloudWatch::Alarm
      Properties:
        <<: *alarm
        AlarmDescription: The nightly sweep could not start.
        Namespace: AWS/Lambda
        MetricName: Errors
        Dimensions: [{ Name: FunctionName, Value: !Ref SweepLambdaFunction }]

    DispatchRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: dispatch
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *read
                - *record
                - *tag
                - *useKey
                - *announce
                - { Effect: Allow, Action: *consume, Resource: !GetAtt UploadsQueue.Arn }
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: [!GetAtt UploadsQueue.Arn, !GetAtt FailuresQueue.Arn]
                - Effect: Allow
                  Action: lambda:InvokeFunction
                  Resource: !Sub arn:${AWS::Partition}:lambda:${AWS::Region}:${AWS::AccountId}:function:${self:custom.prefix}-validate-*

    ValidateFitsRole: &validatorRole
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: validate
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *read
                - *record
                - *tag
                - *useKey
                - *announce
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: [!GetAtt UploadsQueue.Arn, !GetAtt FailuresQueue.Arn]
    ValidateIdfitsRole: *validatorRole
    ValidateNetcdfRole: *validatorRole
    ValidateCdfRole: *validatorRole
    ValidateCefRole: *validatorRole
    ValidateAmesRole: *validatorRole
    ValidateIcarttRole: *validatorRole
    ValidateIcebridgeRole: *validatorRole
    ValidateSftRole: *validatorRole
    ValidateSfduRole: *validatorRole
    ValidateIstpLzRole: *validatorRole
    ValidateXasRole: *validatorRole
    ValidateDfRole: *validatorRole

    GiveUpRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: give-up
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *read
                - *record
                - *tag
                - *useKey
                - *announce
                - { Effect: Allow, Action: *consume, Resource: !GetAtt FailuresQueue.Arn }
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: [!GetAtt UploadsQueue.Arn, !GetAtt StaleQueue.Arn]
                - Effect: Allow
                  Action: lambda:InvokeFunction
                  Resource:
                    - !Sub arn:${AWS::Partition}:lambda:${AWS::Region}:${AWS::AccountId}:function:${self:custom.prefix}-dispatch
                    - !Sub arn:${AWS::Partition}:lambda:${AWS::Region}:${AWS::AccountId}:function:${self:custom.prefix}-revalidate

    DatasetRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: dataset
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *read
                - *record
                - *useKey
                - *announce
                - { Effect: Allow, Action: *consume, Resource: !GetAtt DatasetsQueue.Arn }
                - Effect: Allow
                  Action: sqs:GetQueueAttributes
                  Resource: [!GetAtt UploadsQueue.Arn, !GetAtt FailuresQueue.Arn, !GetAtt StaleQueue.Arn]

    NotifyRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: notify
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *useKey
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: [!GetAtt WebhooksQueue.Arn, !GetAtt SlackQueue.Arn, !GetAtt DigestsQueue.Arn]
                - { Effect: Allow, Action: *consume, Resource: [!GetAtt WebhooksQueue.Arn, !GetAtt SlackQueue.Arn] }
                # It makes sure that a webhook's verdict was written.
                - *list
                - { Effect: Allow, Action: s3:GetObject, Resource: !Join ["", [*bucketArn, "/*.verdict.json"]] }
                - Effect: Allow
                  Action: [s3:GetObject, s3:PutObject]
                  Resource: !Join ["", [*bucketArn, "/.headgate/webhooks/*"]]
                - Effect: Allow
                  Action: ssm:GetParameter
                  Resource: !Sub arn:${AWS::Partition}:ssm:${AWS::Region}:${AWS::AccountId}:parameter${stage:secretsPath}/*

    DigestRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: digest
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *useKey
                - Effect: Allow
                  Action: [s3:GetObject, s3:PutObject, s3:DeleteObject]
                  Resource: !Join ["", [*bucketArn, "/.headgate/webhooks/digests/*"]]
                - { Effect: Allow, Action: *consume, Resource: !GetAtt DigestsQueue.Arn }
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: [!GetAtt WebhooksQueue.Arn, !GetAtt DigestsQueue.Arn]

    SweepRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: sweep
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *useKey
                - { Effect: Allow, Action: [s3:PutObject, s3:DeleteObject], Resource: *records }
                # It asks whether a file's companions have changed, and the HTML report quotes verdicts.
                - *read
                - { Effect: Allow, Action: *consume, Resource: !GetAtt PagesQueue.Arn }
                - Effect: Allow
                  Action: sqs:SendMessage
                  Resource: [!GetAtt PagesQueue.Arn, !GetAtt StaleQueue.Arn, !GetAtt DatasetsQueue.Arn]
                - !If
                  - HasInventory
                  - Effect: Allow
                    Action: [s3:ListBucket, s3:GetObject]
                    Resource:
                      - !Sub arn:${AWS::Partition}:s3:::${stage:inventoryBucket}
                      - !Sub arn:${AWS::Partition}:s3:::${stage:inventoryBucket}/${stage:inventoryPrefix}*
                  - !Ref AWS::NoValue

    RevalidateRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: revalidate
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - *log
                - *list
                - *read
                - *record
                - *tag
                - *useKey
                - *announce
                - { Effect: Allow, Action: *consume, Resource: !GetAtt StaleQueue.Arn }
                - { Effect: Allow, Action: sqs:SendMessage, Resource: !GetAtt FailuresQueue.Arn }

    BatchRole:
      Type: AWS::IAM::Role
      Properties:
        <<: *role
        Policies:
          - PolicyName: batch
            PolicyDocument:
              Version: "2012-10-17"
              Statement: [*log, *list, *read, *record, *tag, *useKey, *announce]

  Outputs:
    NewBucket: { Condition: NewBucket, Value: !Ref Archive }
    Policy: { Value: "${stage:policy}" }
    AlarmTopic: { Value: !Ref AlarmTopic }
    BatchFunction: { Value: !GetAtt BatchLambdaFunction.Arn }
